import type { Random } from "../core/random";
import { at, byId, normalise } from "../core/vector";
import { resample } from "../panel/resample";
import { type Ranker, ranksUnder } from "./ranker";

/** Each weight is multiplied by a factor between 1/1.5 and 1.5, uniform in its logarithm. */
export const WEIGHT_FACTOR = 1.5;

export interface RankChances {
  /** The share of trials at each rank. Items that tie share their places equally. */
  chances: Record<string, number>;
  /** The ranks between which the middle 90% of trials fell. */
  rankRange: [number, number];
  /** The share of trials in which it was ahead of the result's first item; a tie counts half. */
  aheadOfFirst: number;
}

function vary(weights: readonly number[], random: Random): number[] {
  return normalise(weights.map((weight) => weight * WEIGHT_FACTOR ** (2 * random() - 1)));
}

/**
 * Ranks the study again and again, with the panel resampled and all weights varied. Leaves out
 * items not assessed.
 */
export function rankChances(
  ranker: Ranker,
  expertWeights: readonly number[],
  trials: number,
  random: Random,
  tick: () => void,
): Record<string, RankChances> {
  const first = ranksUnder(ranker, ranker.weightsFor(expertWeights)).indexOf(1);
  const tallies = ranker.items.map(() => ({ places: new Map<number, number>(), ahead: 0 }));
  for (let trial = 0; trial < trials && first !== -1; trial++) {
    const { experts, groups } = ranker.weightsFor(vary(resample(expertWeights, random), random));
    const ranks = ranksUnder(ranker, {
      experts,
      groups: groups.map((weights) => vary(weights, random)),
    });
    const tied = new Map<number | null, number>();
    for (const rank of ranks) tied.set(rank, (tied.get(rank) ?? 0) + 1);
    ranks.forEach((rank, item) => {
      if (rank === null) return;
      const tally = at(tallies, item);
      const sharing = tied.get(rank) ?? 1;
      for (let place = rank; place < rank + sharing; place++)
        tally.places.set(place, (tally.places.get(place) ?? 0) + 1 / sharing);
      if (item !== first)
        tally.ahead += (1 + Math.sign((ranks[first] ?? Number.POSITIVE_INFINITY) - rank)) / 2;
    });
    tick();
  }
  const ranked = ranker.items
    .map((item, position) => ({ ...item, ...at(tallies, position) }))
    .filter(({ places }) => places.size > 0);
  return byId(
    ranked,
    ranked.map(({ places, ahead }) => summarise(places, ahead, trials)),
  );
}

function summarise(places: Map<number, number>, ahead: number, trials: number): RankChances {
  const chances = [...places]
    .sort(([one], [other]) => one - other)
    .map(([rank, times]) => [rank, times / trials] as const);
  const rankAt = (share: number): number => {
    let reached = 0;
    for (const [rank, chance] of chances) {
      reached += chance;
      if (reached >= share) return rank;
    }
    return at(chances, chances.length - 1)[0];
  };
  return {
    chances: Object.fromEntries(chances),
    rankRange: [rankAt(0.05), rankAt(0.95)],
    aheadOfFirst: ahead / trials,
  };
}
