import { answerInWords } from "@/lib/engine/localised/words";
import {
  byQuestionKind,
  pairOf,
  type Question,
  type QuestionTable,
  type Section,
} from "@/lib/engine/questions/questionnaire";
import { headingCells, textCell, type WorkSheet } from "@/lib/files/sheets/write-xlsx";
import { writeCellIn } from "@/lib/server/sheet-plans/translated/answer-cell";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { answerIn, INPUT, QUIET, rangeInWords, WRAP } from "./cells";

const WORDING: QuestionTable<[Section, Translator], string> = {
  rate: ({ scale }, _, t) =>
    t("workbook.described", {
      name: rangeInWords(scale, t),
      description: scale.description ?? "",
    }).trim(),
  compare: (question, section, t) => {
    const [first, second] = pairOf(question, section);
    const asked = t("workbook.compare", { first: first.name, second: second.name });
    return question.optional ? t("workbook.optional", { question: asked }) : asked;
  },
  chance: ({ scale }) => scale.description ?? "",
  severity: ({ scale: { name, description = "" } }, _, t) =>
    t("workbook.described", { name, description }),
  seed: ({ name, description }, _, t) =>
    [name, description, t("workbook.seedHelp")].filter(Boolean).join(" – "),
};

function headingOf({ title, supposing }: Section, t: Translator): string {
  if (!supposing) return title;
  const lines = [title, t("workbook.suppose", { control: supposing.name }), supposing.description];
  return lines.filter(Boolean).join("\n");
}

/** The question, and where it supposes a control, the answer without it. */
function askedText(
  { present }: ExpertView,
  section: Section,
  question: Question,
  t: Translator,
): string {
  const asked = byQuestionKind(WORDING, question, section, t);
  const start = present?.[question.key];
  if (!start) return asked;
  if (!start.answer) return `${asked}\n${t("workbook.noPresentAnswer")}`;
  const answer = answerInWords(section, question, start.answer, t);
  return `${asked}\n${t(start.known ? "workbook.knownValue" : "workbook.presentAnswer", { answer })}`;
}

/** A row for each question. */
export function questionSheet(name: string, view: ExpertView, t: Translator): WorkSheet {
  const rows = view.sections.flatMap((section) =>
    section.questions.map((question) => [
      textCell(headingOf(section, t), QUIET),
      textCell(askedText(view, section, question, t), WRAP),
      textCell(writeCellIn(answerIn(view, question.key), question, t), INPUT),
      textCell(view.entries[question.key]?.rationale ?? "", INPUT),
      textCell(question.key, { textColor: QUIET.textColor }),
    ]),
  );
  const headings = ["section", "asked", "answer", "reason", "questionKey"] as const;
  return {
    name,
    rows: [headingCells(headings.map((heading) => t(`workbook.${heading}`))), ...rows],
    widths: [28, 70, 18, 36, 30],
    frozen: { rows: 1, columns: 0 },
  };
}

/** The list of words in each answer's cell of a `questionSheet`. */
export function listsFor(
  sections: readonly Section[],
  rangeOf: Map<string, string>,
  t: Translator,
): WorkSheet["validations"] {
  const questions = sections.flatMap((section) =>
    "item" in section ? [...section.questions] : [],
  );
  return questions.map(({ kind, scale }, row) => ({
    cells: `C${row + 2}`,
    choices: rangeOf.get(kind === "rate" ? scale.id : kind) ?? "",
    prompt: t(`workbook.${kind}Prompt`),
  }));
}
