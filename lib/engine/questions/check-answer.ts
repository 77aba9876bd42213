import { checkPoints } from "../fuzzy/points";
import type { Scale } from "../fuzzy/scale";
import { sum } from "../vector";
import type { Answer } from "./answer";
import type { Question } from "./questionnaire";

/** The one rule for whether a well-formed answer fits its question. Returns each thing that is wrong. */
export function checkAnswer(question: Question, answer: Answer): string[] {
  if (answer.form === "unknown" || answer.form === "abstain") return [];
  if (question.kind === "compare") {
    return answer.form === "ratio" ? [] : [`A comparison takes a ratio, not the form "${answer.form}".`];
  }
  switch (answer.form) {
    case "ratio":
      return ["A rating takes a value, interval, triangle, trapezoid, term or beliefs, not a ratio."];
    case "term":
      return checkTerms([answer.term], question.scale);
    case "beliefs": {
      const total = sum(Object.values(answer.beliefs));
      const excess = `The beliefs add up to ${Number((total * 100).toPrecision(9))}%. Lower them to 100% or less.`;
      return [...checkTerms(Object.keys(answer.beliefs), question.scale), ...(total > 1 + 1e-9 ? [excess] : [])];
    }
    default:
      return checkPoints(answer.points, question.scale);
  }
}

function checkTerms(ids: string[], { name, terms }: Scale): string[] {
  return ids
    .filter((id) => !terms.some((term) => term.id === id))
    .map((id) => `${name} has no term "${id}". Its terms are ${terms.map((term) => term.id).join(", ")}.`);
}
