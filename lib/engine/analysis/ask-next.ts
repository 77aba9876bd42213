import type { Random } from "../core/random";
import { at } from "../core/vector";
import { TIE } from "../evidence/rank";
import { resample } from "../panel/resample";
import type { Assessment, Ranker } from "./ranker";

export interface OpenQuestion {
  item: string;
  /** The share of trials in which this item's own uncertainty changed the top of the ranking. */
  chance: number;
  /** The same with only the panel resampled, and with only the ignorance resolved. */
  fromDisagreement: number;
  fromIgnorance: number;
}

/** "The top" is the order of this many items. */
export const TOP_PLACES = 3;
const MAX_LISTED = 5;
const MIN_CHANCE = 0.05;

interface Place {
  level: number;
  index: number;
}

const BELOW_ALL: Place = { level: -1, index: 0 };

function isAbove(one: Place, other: Place): boolean {
  return one.level === other.level ? one.index > other.index + TIE : one.level > other.level;
}

/**
 * For each item, the places between which it can move without changing the top, while the others
 * stay. An end is undefined where there is no bound.
 */
function safeStretches(base: readonly Assessment[]): { low?: Place; high?: Place }[] {
  const order = base
    .flatMap(({ index, level = 0 }, item) => (index === null ? [] : [{ index, level, item }]))
    .sort((one, other) => other.level - one.level || other.index - one.index);
  const top = order.slice(0, TOP_PLACES);
  return base.map((_, item) => {
    const place = top.findIndex((entry) => entry.item === item);
    if (place === -1) return { high: top.at(-1) ?? BELOW_ALL };
    return { low: order[place + 1], high: order[place - 1] };
  });
}

/** The few items whose disagreement or ignorance most often changes the top of the ranking. */
export function askNext(
  ranker: Ranker,
  expertWeights: readonly number[],
  trials: number,
  random: Random,
  tick: () => void,
): OpenQuestion[] {
  const weights = ranker.weightsFor(expertWeights);
  const base = ranker.assess(weights);
  const stretches = safeStretches(base);
  const tallies = ranker.items.map(({ id }) => ({
    item: id,
    chance: 0,
    fromDisagreement: 0,
    fromIgnorance: 0,
  }));
  const somewhereIn = ({ range: [low, high] }: Assessment): number => low + random() * (high - low);

  for (let trial = 0; trial < trials; trial++) {
    // The group weights stay, since asking about an item again would not change them.
    ranker
      .assess({ ...weights, experts: resample(expertWeights, random) })
      .forEach((drawn, item) => {
        const { low, high } = at(stretches, item);
        const upsets = (index: number | null, level = 0): number => {
          if (index === null) return 0;
          const place = { level, index };
          return (low && isAbove(low, place)) || (high && isAbove(place, high)) ? 1 : 0;
        };
        const usual = at(base, item);
        const tally = at(tallies, item);
        tally.chance += upsets(somewhereIn(drawn), drawn.level);
        tally.fromDisagreement += upsets(drawn.index, drawn.level);
        tally.fromIgnorance += upsets(somewhereIn(usual), usual.level);
      });
    tick();
  }
  return tallies
    .map(({ item, chance, fromDisagreement, fromIgnorance }) => ({
      item,
      chance: chance / trials,
      fromDisagreement: fromDisagreement / trials,
      fromIgnorance: fromIgnorance / trials,
    }))
    .filter(({ chance }) => chance >= MIN_CHANCE)
    .sort((one, other) => other.chance - one.chance)
    .slice(0, MAX_LISTED);
}
