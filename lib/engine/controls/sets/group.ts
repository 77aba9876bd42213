import { at, range, sum } from "../../core/vector";
import { fits } from "../costs";
import { type Choice, withRequirements } from "./choices";
import { candidateOf, type EfficientSets } from "./efficient";
import type { Tally } from "./tally";

/** A bound saves less than it costs when fewer choices than this are left. */
const MIN_LEFT_TO_BOUND = 4;

/** Choices that are searched together, since they interact. */
export interface Group {
  /** Their links are positions in this list, and each comes after those that it requires. */
  choices: Choice[];
  /** The position of each among all the choices. */
  places: number[];
}

export interface GroupSearch {
  group: Group;
  tally: Tally;
  found: EfficientSets;
  budget: number;
}

/** The greatest gains go first, so that a search soon sees what leaving them out must lose. */
export function groupOf(all: readonly Choice[], members: readonly number[]): Group {
  const byGain = members.toSorted((one, other) => at(all, other).gain - at(all, one).gain);
  const places = withRequirements(all, byGain);
  const positions = new Map(places.map((place, position) => [place, position]));
  const local = (links: readonly number[]): number[] =>
    links.flatMap((place) => positions.get(place) ?? []);
  const choices = places.map((place) => {
    const choice = at(all, place);
    return { ...choice, requires: local(choice.requires), excludes: local(choice.excludes) };
  });
  return { choices, places };
}

/** Offers the set that the tally now holds, and returns its reduction. */
function record(search: GroupSearch, members: readonly number[], cost: number): number {
  const { group, tally, found } = search;
  const reduction = tally.reduction();
  if (!found.beats(cost, reduction)) {
    const places = members.map((member) => at(group.places, member));
    found.offer(candidateOf(places, cost, reduction));
  }
  return reduction;
}

/**
 * Tries every set that keeps the rules and the budget, except where a bound shows that it is beaten.
 * With `onlyBest`, it need not find the best of cheaper sets. False if `effort` ran out first.
 */
export function tryAll(search: GroupSearch, effort: number, onlyBest: boolean): boolean {
  const { group, tally, found, budget } = search;
  const { choices } = group;
  const limit = tally.work + effort;
  const isChosen = new Uint8Array(choices.length);
  const members: number[] = [];
  const leastCost = new Float64Array(choices.length + 1).fill(Number.POSITIVE_INFINITY);
  for (let member = choices.length - 1; member >= 0; member--)
    leastCost[member] = Math.min(at(leastCost, member + 1), at(choices, member).cost);

  const isHopeless = (from: number, cost: number): boolean => {
    if (choices.length - from < MIN_LEFT_TO_BOUND) return false;
    const atLeast = cost + (leastCost[from] ?? 0);
    if (!fits(atLeast, budget)) return true;
    const atMost = tally.bound(from);
    if (onlyBest && atMost < found.bestWithin(budget).reduction - found.tolerance) return true;
    return found.beats(atLeast, atMost) || tally.isOutdone(from, cost, found);
  };
  const isAllowed = ({ requires, excludes }: Choice): boolean => {
    for (const other of requires) if (!isChosen[other]) return false;
    for (const other of excludes) if (isChosen[other]) return false;
    return true;
  };

  // Without recursion, since a set may have thousands of members.
  const costs = new Float64Array(choices.length + 1);
  let next = 0;
  while (tally.work <= limit) {
    const spent = costs[members.length] ?? 0;
    const choice = next < choices.length ? choices[next] : undefined;
    if (!choice || isHopeless(next, spent)) {
      const last = members.pop();
      if (last === undefined) return true;
      isChosen[last] = 0;
      tally.undo();
      next = last + 1;
      continue;
    }
    const cost = spent + choice.cost;
    if (fits(cost, budget) && isAllowed(choice)) {
      members.push(next);
      costs[members.length] = cost;
      isChosen[next] = 1;
      tally.add(next);
      record(search, members, cost);
    }
    tally.work++;
    next++;
  }
  for (const _ of members) tally.undo();
  return false;
}

/** Of working out what a choice brings with it. */
const BUNDLE_WORK = 1_000;

/** From `start`, keeps adding whatever takes off most for its cost, given what is already there. */
function grow(search: GroupSearch, start: readonly number[], limit: number, barred?: number): void {
  const { group, tally, budget } = search;
  const { choices } = group;
  const costOf = (members: readonly number[]): number =>
    sum(members.map((member) => at(choices, member).cost));
  const chosen = new Set<number>();
  const take = (members: readonly number[]): void => {
    for (const member of members) {
      chosen.add(member);
      tally.add(member);
    }
  };
  const clashes = (member: number): boolean =>
    member === barred || at(choices, member).excludes.some((other) => chosen.has(other));

  take(start);
  while (tally.work <= limit) {
    const held = [...chosen];
    const spent = costOf(held);
    const reached = record(search, held, spent);
    let best: { bundle: number[]; ratio: number } | undefined;
    for (let member = 0; member < choices.length && tally.work <= limit; member++) {
      if (chosen.has(member)) continue;
      tally.work += BUNDLE_WORK + held.length;
      const bundle = withRequirements(choices, [member]).filter((one) => !chosen.has(one));
      const cost = costOf(bundle);
      if (bundle.some(clashes) || !fits(spent + cost, budget)) continue;
      for (const one of bundle) tally.add(one);
      const gain = record(search, [...held, ...bundle], spent + cost) - reached;
      for (const _ of bundle) tally.undo();
      if (gain > 0 && (!best || gain / cost > best.ratio)) best = { bundle, ratio: gain / cost };
    }
    if (!best) break;
    take(best.bundle);
  }
  for (const _ of chosen) tally.undo();
}

/** Finds good sets quickly: greedily, and then by putting others in the place of each member. */
export function tryPromising(search: GroupSearch, effort: number): void {
  const { group, tally, found, budget } = search;
  const limit = tally.work + effort;
  grow(search, [], limit);
  let improved: unknown;
  while (improved !== found.bestWithin(budget) && tally.work <= limit) {
    const best = found.bestWithin(budget);
    improved = best;
    const places = new Set(best.members);
    const members = range(group.places.length).filter((one) => places.has(at(group.places, one)));
    for (const dropped of members) {
      if (tally.work > limit) return;
      // Requirements come first, so one pass drops whatever needed it too.
      const kept = new Set<number>();
      for (const member of members) {
        const { requires } = at(group.choices, member);
        if (member !== dropped && requires.every((other) => kept.has(other))) kept.add(member);
      }
      grow(search, [...kept], limit, dropped);
    }
  }
}
