import type { Answer } from "../questions/answer";
import type { Question } from "../questions/questionnaire";
import { centreOf } from "../review/statistics";

function positionOf(answer: Answer, question: Question): number | undefined {
  if (answer.form === "ratio") return answer.ratio;
  return "scale" in question ? centreOf(answer, question.scale) : undefined;
}

/** The votes that say something, lowest first. */
export function rankedVotes(votes: readonly Answer[], question: Question): Answer[] {
  return votes
    .flatMap((answer) => {
      const position = positionOf(answer, question);
      return position === undefined ? [] : [{ answer, position }];
    })
    .sort((one, other) => one.position - other.position)
    .map(({ answer }) => answer);
}

/** Their median; of two in the middle, the higher. */
export function middleVote(votes: readonly Answer[], question: Question): Answer | undefined {
  const ranked = rankedVotes(votes, question);
  return ranked[Math.floor(ranked.length / 2)];
}
