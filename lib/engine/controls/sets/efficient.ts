import { at, range } from "../../core/vector";
import { fits, maxCostWithin } from "../costs";

/** A set of choices, with what it costs and takes off. */
export interface Candidate {
  cost: number;
  reduction: number;
  /** Decides between sets that are otherwise equal: the lower has fewer, or earlier, controls. */
  order: number;
  /** Its members are these and those of `rest`, so that joining two sets copies nothing. */
  members: readonly number[];
  rest?: Candidate;
}

export const EMPTY_SET: Candidate = { cost: 0, reduction: 0, order: 0, members: [] };

/** More than the positions of all controls add up to. */
const ORDER_PER_MEMBER = 1e8;

export function candidateOf(
  members: readonly number[],
  cost: number,
  reduction: number,
): Candidate {
  const order = members.reduce((total, member) => total + ORDER_PER_MEMBER + member, 0);
  return { cost, reduction, order, members: [...members] };
}

/** For two sets whose effects add. `added` must itself be no union. */
export function unionOf(rest: Candidate, added: Candidate): Candidate {
  if (added.members.length === 0) return rest;
  return {
    cost: rest.cost + added.cost,
    reduction: rest.reduction + added.reduction,
    order: rest.order + added.order,
    members: added.members,
    rest,
  };
}

export function byCost(one: Candidate, other: Candidate): number {
  return one.cost - other.cost;
}

export function membersOf(candidate: Candidate): number[] {
  const members: number[] = [];
  for (let part: Candidate | undefined = candidate; part; part = part.rest)
    members.push(...part.members);
  return members;
}

/** The sets so far that no other beats on both cost and reduction, the cheapest first. */
export class EfficientSets {
  readonly sets: Candidate[] = [EMPTY_SET];
  /** Reductions closer than this are equal. */
  readonly tolerance: number;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  private placeWithin(budget: number): number {
    const { sets } = this;
    const maxCost = maxCostWithin(budget);
    let low = 0;
    let high = sets.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((sets[middle]?.cost ?? 0) <= maxCost) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  bestWithin(budget: number): Candidate {
    return this.sets[this.placeWithin(budget)] ?? EMPTY_SET;
  }

  /** True if a known set is better than any that costs this or more, and takes off this or less. */
  beats(cost: number, reduction: number): boolean {
    const rival = this.bestWithin(cost);
    if (rival.reduction > reduction + this.tolerance) return true;
    return rival.reduction >= reduction - this.tolerance && !fits(cost, rival.cost);
  }

  offer(candidate: Candidate): void {
    const { sets, tolerance } = this;
    const { cost, reduction, order } = candidate;
    if (this.beats(cost, reduction)) return;
    const place = this.placeWithin(cost);
    const rival = at(sets, place);
    if (reduction <= rival.reduction + tolerance && order >= rival.order) return;
    const start = fits(cost, rival.cost) ? place : place + 1;
    let end = place + 1;
    while (end < sets.length && at(sets, end).reduction <= reduction + tolerance) end++;
    sets.splice(start, end - start, candidate);
  }
}

/** The efficient unions of a set from each list, where the two lists' effects add. */
export function joinSets(
  first: readonly Candidate[],
  second: readonly Candidate[],
  budget: number,
  tolerance: number,
): Candidate[] {
  const unions: Candidate[] = [];
  for (const added of second) {
    for (const rest of first) {
      if (!fits(rest.cost + added.cost, budget)) break;
      unions.push(unionOf(rest, added));
    }
  }
  const joined = new EfficientSets(tolerance);
  for (const union of unions.sort(byCost)) joined.offer(union);
  return joined.sets;
}

/** At most `count` of the sets, from the first to the last, at even steps. */
export function thinned(sets: readonly Candidate[], count: number): readonly Candidate[] {
  if (sets.length <= count) return sets;
  return range(count).map((step) => at(sets, Math.round((step * (sets.length - 1)) / (count - 1))));
}
