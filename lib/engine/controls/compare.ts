import { at, sum } from "../core/vector";
import type { Effect, Effects, Reading } from "./effects";
import type { PartState, Probability } from "./risk";

/** Risks closer than this share of their size differ only by rounding. */
export const ROUNDING = 1e-12;

/** An effect under one set of weights. */
export interface Change {
  part: number;
  before: PartState;
  after: PartState;
}

export interface Comparison {
  before: number;
  after: number;
  reduction: number;
  probability?: { before: number; after: number };
}

/** The controls' effects under one set of weights. */
export interface Comparer {
  present: PartState[];
  /** Absent where parts add up. */
  probability?: Probability;
  changeOf(effect: Effect): Change;
  /** At most one change to a part. Null if either side has no probability. */
  compare(changes: readonly Change[]): Comparison | null;
}

export function firstValue({ values }: PartState): number {
  return at(values, 0);
}

/** Exactly 0 where the two differ only by rounding, so that no ratio is taken of noise. */
export function difference(before: number, after: number): number {
  const size = Math.max(Math.abs(before), Math.abs(after));
  return Math.abs(before - after) <= ROUNDING * size ? 0 : before - after;
}

function compareShares(
  total: number,
  present: readonly PartState[],
  changes: readonly Change[],
): Comparison {
  const replaced = sum(changes.map(({ part }) => firstValue(at(present, part))));
  const rest = difference(total, replaced);
  const riskOn = (side: "before" | "after"): number =>
    rest + sum(changes.map((change) => firstValue(change[side])));
  const gains = changes.map(({ before, after }) =>
    difference(firstValue(before), firstValue(after)),
  );
  const gained = sum(gains.filter((gain) => gain > 0));
  const lost = -sum(gains.filter((gain) => gain < 0));
  return {
    before: riskOn("before"),
    after: riskOn("after"),
    reduction: difference(gained, lost),
  };
}

/**
 * `shares` are those of a risk whose parts add up. Without them, its reductions are still right,
 * but `before` and `after` hold only the changed parts.
 */
export function comparerOf(
  effects: Effects,
  expertWeights: readonly number[],
  shares: ReadonlyMap<string, number> = new Map(),
): Comparer {
  const { risk } = effects;
  const known = new Map<Reading, PartState>();
  const stateOf = (read: Reading): PartState => {
    const state = known.get(read) ?? read(expertWeights);
    known.set(read, state);
    return state;
  };
  const changeOf = ({ part, before, after }: Effect): Change => ({
    part,
    before: stateOf(before),
    after: stateOf(after),
  });
  if (risk.addsUp) {
    const total = sum([...shares.values()]);
    const present = effects.parts.map(({ item }) => ({ values: [shares.get(item) ?? 0] }));
    return { present, changeOf, compare: (changes) => compareShares(total, present, changes) };
  }

  const present = effects.present.map(stateOf);
  const probability = risk.under(expertWeights);
  const now = probability(present);
  const probabilityOn = (side: "before" | "after", changes: readonly Change[]): number | null => {
    if (changes.every((change) => change[side] === present[change.part])) return now;
    const states = [...present];
    for (const change of changes) states[change.part] = change[side];
    return probability(states);
  };
  return {
    present,
    probability,
    changeOf,
    compare(changes) {
      const before = probabilityOn("before", changes);
      const after = probabilityOn("after", changes);
      if (before === null || after === null) return null;
      return {
        before: risk.factor * before,
        after: risk.factor * after,
        reduction: risk.factor * difference(before, after),
        probability: { before, after },
      };
    },
  };
}
