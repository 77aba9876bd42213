import { at, sum } from "../../core/vector";
import { type Comparer, difference, firstValue } from "../compare";
import type { JointRisk, PartState, Probability } from "../risk";
import type { Choice, RankedChange } from "./choices";
import { type Offer, staysBelow } from "./curve";
import type { EfficientSets } from "./efficient";

/**
 * The reduction of a set that grows and shrinks at one end. It is made for a list of choices, and
 * takes positions in that list. A search calls it a million times, hence the plain loops.
 */
export interface Tally {
  add(member: number): void;
  /** Takes back the last member that was added. */
  undo(): void;
  /** Minus infinity for a set that leaves no risk to compare. */
  reduction(): number;
  /** No set made by adding members from position `from` on takes off more than this. */
  bound(from: number): number;
  /** True only if known sets beat every such larger set, each at its own cost. */
  isOutdone(from: number, spent: number, found: EfficientSets): boolean;
  /** Steps of arithmetic so far. */
  work: number;
}

/** Of a visit to one set, besides its arithmetic. */
const OVERHEAD = 40;
const MIN_LEFT_FOR_CURVE = 6;
const NONE = Number.NEGATIVE_INFINITY;

/** For a risk whose parts add up. Each part counts with the greatest gain that the set has there. */
export function summedTally(choices: readonly Choice[]): Tally {
  const byPart = new Map<number, { slot: number; count: number; least: number }>();
  for (const { part, gain } of choices.flatMap(({ changes }) => changes)) {
    const entry = byPart.get(part) ?? { slot: byPart.size, count: 0, least: 0 };
    entry.count++;
    entry.least = Math.min(entry.least, gain);
    byPart.set(part, entry);
  }
  const members = choices.map(({ changes }) => {
    const entries = changes.map(({ part, gain }) => ({ gain, ...byPart.get(part) }));
    const shared = entries.filter(({ count }) => count !== 1);
    const ownGain = sum(entries.flatMap(({ count, gain }) => (count === 1 ? [gain] : [])));
    // At best it displaces the worst of the others, or fills a part that had none.
    const sharedAtMost = sum(shared.map(({ gain, least = 0 }) => Math.max(0, gain - least)));
    return {
      ownGain,
      atMost: Math.max(0, ownGain + sharedAtMost),
      slots: Int32Array.from(shared, ({ slot = 0 }) => slot),
      gains: Float64Array.from(shared, ({ gain }) => gain),
      floors: Float64Array.from(shared, ({ least = 0 }) => least),
      displaced: new Float64Array(shared.length),
    };
  });
  const stillToGain = new Float64Array(members.length + 1);
  for (let member = members.length - 1; member >= 0; member--)
    stillToGain[member] = at(stillToGain, member + 1) + at(members, member).atMost;

  const used = new Float64Array(byPart.size).fill(NONE);
  const added = new Int32Array(members.length);
  const totals = new Float64Array(members.length + 1);
  let size = 0;
  const marginalGain = (member: number): number => {
    const { ownGain, slots, gains, floors } = at(members, member);
    let total = ownGain;
    for (let place = 0; place < slots.length; place++) {
      const earlier = used[slots[place] ?? 0] ?? NONE;
      const floor = earlier === NONE ? (floors[place] ?? 0) : earlier;
      total += Math.max(0, (gains[place] ?? 0) - floor);
    }
    tally.work += slots.length;
    return total;
  };
  const tally: Tally = {
    work: 0,
    add(member) {
      const entry = members[member];
      if (!entry) return;
      const { ownGain, slots, gains, displaced } = entry;
      let total = (totals[size] ?? 0) + ownGain;
      for (let place = 0; place < slots.length; place++) {
        const slot = slots[place] ?? 0;
        const gain = gains[place] ?? 0;
        const earlier = used[slot] ?? NONE;
        displaced[place] = earlier;
        if (gain <= earlier) continue;
        used[slot] = gain;
        total += earlier === NONE ? gain : gain - earlier;
      }
      added[size] = member;
      size++;
      totals[size] = total;
      tally.work += OVERHEAD + 2 * slots.length;
    },
    undo() {
      size--;
      const entry = members[added[size] ?? 0];
      if (!entry) return;
      const { slots, displaced } = entry;
      for (let place = 0; place < slots.length; place++)
        used[slots[place] ?? 0] = displaced[place] ?? NONE;
    },
    reduction: () => totals[size] ?? 0,
    bound: (from) => (totals[size] ?? 0) + (stillToGain[from] ?? 0),
    // Gains only shrink as a set grows, so none is more than what it would add now. Buying those
    // by value for money, and fractions of the last, gives a curve that no larger set passes.
    isOutdone(from, spent, found) {
      if (members.length - from < MIN_LEFT_FOR_CURVE) return false;
      const offers: Offer[] = [];
      for (let member = from; member < members.length; member++) {
        const gain = marginalGain(member);
        if (gain > 0) offers.push({ gain, cost: choices[member]?.cost ?? 0 });
      }
      tally.work += OVERHEAD * offers.length + found.sets.length;
      return staysBelow(offers, spent, totals[size] ?? 0, found);
    },
  };
  return tally;
}

/** For a risk that depends on all parts together. */
export function jointTally(
  choices: readonly Choice[],
  risk: JointRisk,
  { present }: Comparer,
  probability: Probability,
): Tally {
  const now = probability(present);
  const used = new Array<RankedChange | undefined>(present.length).fill(undefined);
  const displaced = choices.map(({ changes }) =>
    changes.map((): RankedChange | undefined => undefined),
  );
  const before = [...present];
  const after = [...present];
  const added: number[] = [];
  /** How many parts differ from the present even before, as only some experts re-rated them. */
  let narrowed = 0;

  const use = (part: number, change: RankedChange | undefined): void => {
    const unchanged = at(present, part);
    if (before[part] !== unchanged) narrowed--;
    used[part] = change;
    before[part] = change?.before ?? unchanged;
    after[part] = change?.after ?? unchanged;
    if (before[part] !== unchanged) narrowed++;
  };
  const evaluate = (states: readonly PartState[]): number | null => {
    tally.work += risk.work;
    return probability(states);
  };
  const tally: Tally = {
    work: 0,
    add(member) {
      const { changes } = at(choices, member);
      const earlier = at(displaced, member);
      for (let place = 0; place < changes.length; place++) {
        const change = at(changes, place);
        const rival = used[change.part];
        earlier[place] = rival;
        if (!rival || change.precedence < rival.precedence) use(change.part, change);
      }
      added.push(member);
      tally.work += OVERHEAD + 10 * changes.length;
    },
    undo() {
      const member = added.pop() ?? 0;
      const { changes } = at(choices, member);
      const earlier = at(displaced, member);
      for (let place = 0; place < changes.length; place++)
        use(at(changes, place).part, earlier[place]);
    },
    reduction() {
      const first = narrowed > 0 ? evaluate(before) : now;
      const second = evaluate(after);
      return first === null || second === null ? NONE : risk.factor * difference(first, second);
    },
    isOutdone: () => false,
    // No set starts from more than each part at its highest, or ends below each at its lowest.
    bound(from) {
      if (!risk.rises) return Number.POSITIVE_INFINITY;
      const highest = [...before];
      const lowest = [...after];
      for (let member = from; member < choices.length; member++) {
        for (const change of at(choices, member).changes) {
          const { part } = change;
          if (firstValue(change.before) > firstValue(at(highest, part)))
            highest[part] = change.before;
          if (firstValue(change.after) < firstValue(at(lowest, part))) lowest[part] = change.after;
          tally.work += 10;
        }
      }
      return risk.factor * ((evaluate(highest) ?? 1) - (evaluate(lowest) ?? 0));
    },
  };
  return tally;
}
