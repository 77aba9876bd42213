import type { AgreedFindings } from "../../agreed/agreed-value";
import { leadersOf, type Ranker, rankingUnder } from "../../analysis/ranker";

const MAX_NAMED = 3;

function leadersUnder(ranker: Ranker, expertWeights: readonly number[]): string[] {
  return leadersOf(rankingUnder(ranker, ranker.weightsFor(expertWeights)));
}

/** Says so if the votes would put another item first than the agreed values do. */
export function leaderByVotes(
  rankers: { agreed: Ranker; votes: Ranker },
  expertWeights: readonly number[],
): string | undefined {
  const agreed = leadersUnder(rankers.agreed, expertWeights);
  const votes = leadersUnder(rankers.votes, expertWeights);
  if (votes.length === 0 || votes.some((id) => agreed.includes(id))) return undefined;
  const names = rankers.votes.items.filter(({ id }) => votes.includes(id)).map(({ name }) => name);
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return `By the votes, ${names.slice(0, MAX_NAMED).join(" and ")}${more} would be first.`;
}

/** What an analysis must admit, since it varies the panel and cannot vary an agreed value. */
export function agreedCaution({ questions, votesLeft }: AgreedFindings): string {
  if (!votesLeft) return "Every value is agreed or known, so there is no panel to test.";
  return questions.length === 1
    ? "1 agreed value is held fixed, so any disagreement behind it is not tested."
    : `${questions.length} agreed values are held fixed, so any disagreement behind them is not tested.`;
}
