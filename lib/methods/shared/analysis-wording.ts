import type { RankingAnalysis } from "@/lib/engine/analysis/analyse-ranking";
import type { Ranking } from "@/lib/engine/analysis/ranker";
import { leadersOf } from "@/lib/engine/analysis/ranker";
import type { SchemeRankings } from "@/lib/engine/analysis/schemes";
import type { ResultBase } from "@/lib/engine/methods/shared/result";
import { SCHEMES, type Scheme } from "@/lib/engine/panel/weighting";
import type { Named } from "@/lib/engine/validation/fields";
import { lookUp } from "@/lib/engine/validation/fields";
import { list, percent } from "@/lib/shared/text";
import { withFlag } from "./severe";
import { nameIn } from "./wording";

// What the Trust page and the report both say.

/** A result's ranking, with the names that sentences about it need. */
export interface NamedRanking {
  ranking: Ranking;
  items: readonly Named[];
  /** The ids of the items to flag. */
  severe?: ReadonlySet<string>;
  experts: readonly Named[];
  groups: readonly { id: string; entries: readonly Named[] }[];
}

export const ALTERNATIVE_NAMES: Record<string, string> = {
  weightedMean: "Weighted mean of beliefs",
  productOfScores: "Product of scores (RPN)",
};

function countedExperts({ experts }: Pick<ResultBase, "experts">): number {
  return Object.values(experts).filter(({ weight }) => weight > 0).length;
}

/**
 * Trials draw the panel again, so with fewer than two experts they would only flatter a ranking.
 */
export function hasPanelToTest(result: Pick<ResultBase, "experts" | "agreed">): boolean {
  const isAllAgreed = result.agreed?.used && !result.agreed.votesLeft;
  return countedExperts(result) > 1 && !isAllAgreed;
}

/** The analysis's own summary, unless that tells of trials of a panel of one. */
export function describeTrials<Summary extends string | null>(
  result: Pick<ResultBase, "experts">,
  summary: Summary,
): Summary | string {
  if (countedExperts(result) !== 1) return summary;
  return "Only one set of answers counts, so nothing shows how far other experts would differ.";
}

/** The schemes that weigh the experts differently from the chosen one. */
export function differingSchemes(schemes: SchemeRankings, chosen: Scheme): Scheme[] {
  const own = schemes[chosen]?.weights;
  return SCHEMES.filter((scheme) =>
    Object.entries(schemes[scheme]?.weights ?? {}).some(
      ([id, weight]) => Math.abs(weight - (lookUp(own, id) ?? 0)) > 1e-9,
    ),
  );
}

export function leadersDiffer(one: Ranking, other: Ranking): boolean {
  return leadersOf(one).sort().join() !== leadersOf(other).sort().join();
}

/** A sentence for each tipping point, or one that says why there is none. */
export function describeTippingPoints(
  { ranking, items, severe, experts, groups }: NamedRanking,
  { tippingPoints }: Pick<RankingAnalysis, "tippingPoints">,
): string[] {
  if (tippingPoints.length === 0) {
    return [
      leadersOf(ranking).length > 1
        ? "The top place is shared already."
        : "No change of one weight, however large, was found to put another item first.",
    ];
  }
  return tippingPoints.map(({ group, id, from, to, newFirst }) => {
    const entries = groups.find((other) => other.id === group)?.entries ?? experts;
    const change = `${to > from ? "Raising" : "Lowering"} the weight of ${nameIn(entries, id)}`;
    const first = withFlag(nameIn(items, newFirst), severe?.has(newFirst));
    return `${change} from ${percent(from, 1)} to ${percent(to, 1)} puts ${first} first.`;
  });
}

export function describeLeaveOneOut(
  { ranking, experts }: NamedRanking,
  { leaveOneOut }: Pick<RankingAnalysis, "leaveOneOut">,
): string {
  if (Object.keys(leaveOneOut).length === 0)
    return `The ranking rests on ${experts.length > 0 ? "one expert" : "data alone"}.`;
  const decisive = experts
    .filter(({ id }) => {
      const without = lookUp(leaveOneOut, id);
      return without !== undefined && leadersDiffer(without, ranking);
    })
    .map(({ name }) => name);
  return decisive.length > 0
    ? `The top changes without ${list(decisive, 5, "disjunction")}.`
    : "No one expert decides which item is first.";
}
