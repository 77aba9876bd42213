import type { Answer } from "../questions/answer";
import type { Question } from "../questions/questionnaire";
import { centreOf } from "../review/statistics";

function positionOf(answer: Answer, question: Question): number | undefined {
  if (answer.form === "ratio") return answer.ratio;
  return "scale" in question ? centreOf(answer, question.scale) : undefined;
}

/** The median of the votes that say something; of two in the middle, the higher. */
export function middleVote(votes: readonly Answer[], question: Question): Answer | undefined {
  const placed = votes
    .flatMap((answer) => {
      const position = positionOf(answer, question);
      return position === undefined ? [] : [{ answer, position }];
    })
    .sort((one, other) => one.position - other.position);
  return placed[Math.floor(placed.length / 2)]?.answer;
}
