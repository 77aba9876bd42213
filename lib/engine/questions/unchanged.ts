import { causeIn } from "../items/labels";
import {
  byQuestionKind,
  pairOf,
  type QuestionTable,
  type ScaledQuestion,
  type Section,
} from "./questionnaire";

/**
 * Of a worksheet's texts only the cause says what is being rated; the others are background. The
 * item's own name stands for the title, which also changes when a sibling takes the same name.
 */
function headingOf(section: Section): string[] {
  const { title, description = "", trail } = section;
  if (section.kind !== "rate") return [title, description];
  return [trail.at(-1)?.name ?? title, description, causeIn(section.texts)];
}

/** A control is read like an item, by its name and description, and against what is known today. */
function suppositionOf({ supposing, knownNow }: Section, key: string): unknown[] {
  return supposing ? [supposing.name, supposing.description ?? "", knownNow?.[key]] : [];
}

function scaledWording({ key, scale }: ScaledQuestion, section: Section): unknown[] {
  const { name, description, min, max, terms } = scale;
  const meanings = terms.map((term) => [term.id, term.name, term.description ?? "", term.shape]);
  const supposition = suppositionOf(section, key);
  return [headingOf(section), supposition, name, description ?? "", min, max, meanings];
}

/**
 * What an expert's answer depends on, so that a change to any of it makes another question.
 */
const WORDING: QuestionTable<[Section], unknown[]> = {
  rate: scaledWording,
  compare: (question, section) => [
    headingOf(section),
    pairOf(question, section).map(({ name, description }) => [name, description ?? ""]),
  ],
  chance: scaledWording,
  severity: scaledWording,
  seed: ({ name, description, log }) => [name, description ?? "", log],
};

function wordings(sections: readonly Section[]): Map<string, string> {
  return new Map(
    sections.flatMap((section) =>
      section.questions.map(
        (question) =>
          [question.key, JSON.stringify(byQuestionKind(WORDING, question, section))] as const,
      ),
    ),
  );
}

/**
 * The keys of the questions that both questionnaires ask in the same words, and of the sections
 * that hold only such. Only what was entered under these may carry over.
 */
export function unchangedKeys(before: readonly Section[], after: readonly Section[]): string[] {
  const earlier = wordings(before);
  const same = new Set(
    [...wordings(after)].filter(([key, words]) => earlier.get(key) === words).map(([key]) => key),
  );
  return [
    ...same,
    ...after
      .filter(({ questions }) => questions.every(({ key }) => same.has(key)))
      .map(({ key }) => key),
  ];
}

/** What a scale holds only for the synthesis. */
const UNASKED_FIELDS = new Set(["lowerIsRiskier", "value"]);

/**
 * The sections as plain data, without what can change while answers stand: a worksheet's
 * references and background texts, and what scales hold only for the synthesis. Two models ask
 * the same if these are deeply equal.
 */
export function essenceOf(sections: readonly Section[]): unknown {
  const essentials = sections.map((section) => {
    if (section.kind !== "rate") return section;
    const { key, trail, questions } = section;
    return { key, heading: headingOf(section), trail, questions };
  });
  return JSON.parse(
    JSON.stringify(essentials, (field, value) => (UNASKED_FIELDS.has(field) ? undefined : value)),
  );
}
