import { LIMITS } from "../core/limits";
import { sum } from "../core/vector";
import { pointFaults } from "../fuzzy/point-faults";
import type { Scale } from "../fuzzy/scale";
import type { Wording } from "../language/wording";
import { type Answer, isShape } from "./answer";
import {
  byQuestionKind,
  type Question,
  type QuestionKind,
  type QuestionTable,
} from "./questionnaire";

const CHECKS: QuestionTable<[Answer, Wording], string[]> = {
  rate: ({ scale }, answer, t) => {
    if (isShape(answer)) return pointFaults(answer.points, scale, t);
    if (answer.form === "term") return checkTerms([answer.term], scale, t);
    if (answer.form === "beliefs") return checkBeliefs(answer.beliefs, scale, t);
    return wrongForm("rate", answer, t);
  },
  compare: (_, answer, t) => (answer.form === "ratio" ? [] : wrongForm("compare", answer, t)),
  chance: ({ scale }, answer, t) => {
    if (isShape(answer)) return pointFaults(answer.points, scale, t);
    if (answer.form === "term") return checkTerms([answer.term], scale, t);
    return wrongForm("chance", answer, t);
  },
  severity: ({ scale }, answer, t) =>
    answer.form === "term" ? checkTerms([answer.term], scale, t) : wrongForm("severity", answer, t),
  seed: ({ log }, answer, t) =>
    answer.form === "quantiles"
      ? checkQuantiles(answer.points, log, t)
      : wrongForm("seed", answer, t),
};

/**
 * The one rule for whether a well-formed answer fits its question. Returns each thing that is
 * wrong.
 */
export function answerFaults(question: Question, answer: Answer, t: Wording): string[] {
  if (answer.form === "unknown" || answer.form === "abstain") return [];
  return byQuestionKind(CHECKS, question, answer, t);
}

function wrongForm(kind: QuestionKind, { form }: Answer, t: Wording): string[] {
  return [t("notation.wrongForm", { kind, form })];
}

function checkBeliefs(beliefs: Record<string, number>, scale: Scale, t: Wording): string[] {
  const messages = checkTerms(Object.keys(beliefs), scale, t);
  const total = sum(Object.values(beliefs));
  if (total > 1 + 1e-9)
    messages.push(
      t("notation.beliefsTooHigh", { percent: t.number(Number((total * 100).toPrecision(9))) }),
    );
  return messages;
}

function checkQuantiles(points: number[], log: boolean, t: Wording): string[] {
  if (log && points.some((point) => point <= 0)) return [t("notation.mustBePositive")];
  if (points.some((point) => Math.abs(point) > LIMITS.seedMagnitude))
    return [t("notation.tooLarge", { limit: LIMITS.seedMagnitude })];
  // On the scale that scores them, where two neighbouring numbers can round to one.
  const [low = 0, middle = 0, high = 0] = log ? points.map(Math.log) : points;
  return middle - low > 1e-200 && high - middle > 1e-200 ? [] : [t("notation.mustRise")];
}

function checkTerms(ids: string[], { terms }: Scale, t: Wording): string[] {
  return ids
    .filter((id) => !terms.some((term) => term.id === id))
    .map((id) =>
      t("notation.noSuchTerm", { term: id, terms: terms.map((term) => term.id).join(", ") }),
    );
}
