import type { Wording } from "../language/wording";
import {
  byQuestionKind,
  pairOf,
  type Question,
  type QuestionTable,
  type Section,
} from "../questions/questionnaire";

const LABELS: QuestionTable<[Section, Wording], string> = {
  rate: ({ scale }) => scale.name,
  compare: (question, section, t) => {
    const [first, second] = pairOf(question, section);
    return t("notation.pair", { first: first.name, second: second.name });
  },
  chance: ({ scale }) => scale.name,
  severity: ({ scale }) => scale.name,
  seed: ({ name }) => name,
};

/** What a question is called where it is listed outside its section. */
export function questionLabel(section: Section, question: Question, t: Wording): string {
  return byQuestionKind(LABELS, question, section, t);
}

/** What a section is called where it is listed among others. */
export function sectionTitle({ title, supposing }: Section, t: Wording): string {
  return supposing ? t("notation.withControl", { title, control: supposing.name }) : title;
}
