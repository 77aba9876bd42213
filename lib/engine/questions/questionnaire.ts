import { at } from "../core/vector";
import type { Scale } from "../fuzzy/scale";
import type { ItemText } from "../items/columns";
import type { Comparison } from "../pairwise/matrix";
import type { Named } from "../validation/fields";
import type { Answer, AnswerLookup } from "./answer";
import type { Period } from "./period";

export interface RatingQuestion {
  kind: "rate";
  key: string;
  scale: Scale;
}

export interface ComparisonQuestion {
  kind: "compare";
  key: string;
  /** Positions among the section's entries; `row` comes first in the model. */
  row: number;
  column: number;
  /** Offered, but not needed for a complete response. */
  optional: boolean;
}

/** Asks for the 5%, 50% and 95% points of a quantity. */
export interface SeedQuestion {
  kind: "seed";
  key: string;
  name: string;
  description?: string;
  log: boolean;
}

/**
 * Asks for a probability. Its scale runs from 0 to 1, holds the words, and has the question as its
 * description.
 */
export interface ChanceQuestion {
  kind: "chance";
  key: string;
  scale: Scale;
  axis: "linear" | "log";
  /** What the probability refers to, in a fault tree. */
  period?: Period;
  /** The probabilities of one row, in a node with more than two states, should add up to 1. */
  row?: number;
}

/** Takes one term, and no shape. */
export interface SeverityQuestion {
  kind: "severity";
  key: string;
  scale: Scale;
}

interface SectionBase {
  /** No question has this key. */
  key: string;
  title: string;
  description?: string;
  /** The items that hold this section, from the top of the tree down to its own. */
  trail: Named[];
  /** The control that is supposed to be in place. Only in `controlSections`. */
  supposing?: Named;
  /** With `supposing`: the present values that come from data, by this section's question keys. */
  knownNow?: Record<string, Answer>;
}

export interface RatingSection extends SectionBase {
  kind: "rate";
  item: string;
  /** The team's own reference for the item. */
  reference?: string;
  /**
   * The item's texts in the sheet's order, without blank or hidden ones. Absent if none is left.
   */
  texts?: ItemText[];
  questions: RatingQuestion[];
}

export interface ComparisonSection extends SectionBase {
  kind: "compare";
  group: string;
  entries: Named[];
  /** Comparisons known from data, which nobody is asked. */
  given: Comparison[];
  questions: ComparisonQuestion[];
}

export interface SeedSection extends SectionBase {
  kind: "seed";
  questions: SeedQuestion[];
}

/** One event of a fault tree, or one node of a network. */
export interface ChanceSection extends SectionBase {
  kind: "chance";
  item: string;
  questions: (ChanceQuestion | SeverityQuestion)[];
  /** The node's probabilities that come from data, to be seen beside those asked. */
  known: { key: string; name: string; row?: number; answer: Answer }[];
}

export type ScaledQuestion = RatingQuestion | ChanceQuestion | SeverityQuestion;
export type ItemSection = RatingSection | ChanceSection;
export type Question = ScaledQuestion | ComparisonQuestion | SeedQuestion;
export type Section = ItemSection | ComparisonSection | SeedSection;

// Whatever differs between kinds of question or section is a table of one of the types here, so a
// new kind does not compile until every table has it. Each table lies beside the function that
// reads it, so that a page loads only those that it uses.

export type QuestionKind = Question["kind"];
export type SectionKind = Section["kind"];
export type QuestionOf<K extends QuestionKind> = Extract<Question, { kind: K }>;
export type SectionOf<K extends SectionKind> = Extract<Section, { kind: K }>;

/** A function for each kind of question. It takes the question, and then `Args`. */
export type QuestionTable<Args extends unknown[], Value> = {
  [K in QuestionKind]: (question: QuestionOf<K>, ...args: Args) => Value;
};

/** A function for each kind of section. It takes the section, and then `Args`. */
export type SectionTable<Args extends unknown[], Value> = {
  [K in SectionKind]: (section: SectionOf<K>, ...args: Args) => Value;
};

/** Calls the table's function for the question's kind. */
export function byQuestionKind<Args extends unknown[], Value>(
  table: QuestionTable<Args, Value>,
  question: Question,
  ...args: NoInfer<Args>
): Value {
  const handle = table[question.kind] as (question: Question, ...args: Args) => Value;
  return handle(question, ...args);
}

/** Calls the table's function for the section's kind. */
export function bySectionKind<Args extends unknown[], Value>(
  table: SectionTable<Args, Value>,
  section: Section,
  ...args: NoInfer<Args>
): Value {
  const handle = table[section.kind] as (section: Section, ...args: Args) => Value;
  return handle(section, ...args);
}

export function questionsByKey(sections: readonly Section[]): Map<string, Question> {
  return new Map(
    sections.flatMap((section) =>
      section.questions.map((question) => [question.key, question] as const),
    ),
  );
}

/** Every key under which an entry can be made in a section: its own, and its questions'. */
export function sectionKeys({ key, questions }: Section): string[] {
  return [key, ...questions.map((question) => question.key)];
}

const REQUIRED_QUESTIONS: SectionTable<[], Question[]> = {
  rate: ({ questions }) => questions,
  compare: ({ questions }) => questions.filter(({ optional }) => !optional),
  chance: ({ questions }) => questions,
  seed: ({ questions }) => questions,
};

export function requiredQuestions(section: Section): Question[] {
  return bySectionKind(REQUIRED_QUESTIONS, section);
}

/** The two entries of its section that a question compares. */
export function pairOf({ row, column }: ComparisonQuestion, section: Section): [Named, Named] {
  const entries = section.kind === "compare" ? section.entries : [];
  return [at(entries, row), at(entries, column)];
}

/** One expert's ratios in a section, with those known from data. */
export function comparisonsIn(section: ComparisonSection, answerTo: AnswerLookup): Comparison[] {
  const own = section.questions.flatMap(({ key, row, column }) => {
    const answer = answerTo(key);
    return answer?.form === "ratio" ? [{ row, column, ratio: answer.ratio }] : [];
  });
  return [...own, ...section.given];
}

const LABELS: QuestionTable<[Section], string> = {
  rate: ({ scale }) => scale.name,
  compare: (question, section) => {
    const [first, second] = pairOf(question, section);
    return `${first.name} or ${second.name}`;
  },
  chance: ({ scale }) => scale.name,
  severity: ({ scale }) => scale.name,
  seed: ({ name }) => name,
};

/** What a question is called where it is listed outside its section. */
export function questionLabel(section: Section, question: Question): string {
  return byQuestionKind(LABELS, question, section);
}

/** What a section is called where it is listed among others. */
export function sectionTitle({ title, supposing }: Section): string {
  return supposing ? `${title}, with “${supposing.name}”` : title;
}

/** The scales that are rated, in the model's order as far as the sections show it. */
export function scalesIn(sections: readonly Section[]): Scale[] {
  const fullestFirst = sections
    .filter((section) => section.kind === "rate")
    .sort((one, other) => other.questions.length - one.questions.length);
  return [
    ...new Map(
      fullestFirst.flatMap(({ questions }) =>
        questions.map(({ scale }) => [scale.id, scale] as const),
      ),
    ).values(),
  ];
}
