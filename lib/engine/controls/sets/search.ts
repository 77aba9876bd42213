import { sortGraph } from "../../core/graph";
import { at, range, sum } from "../../core/vector";
import { type Comparer, firstValue, ROUNDING } from "../compare";
import { fits } from "../costs";
import type { Risk } from "../risk";
import { type Choice, changesAnything, changesIn } from "./choices";
import {
  byCost,
  type Candidate,
  EfficientSets,
  EMPTY_SET,
  joinSets,
  membersOf,
  thinned,
  unionOf,
} from "./efficient";
import { groupOf, tryAll, tryPromising } from "./group";
import { jointTally, summedTally, type Tally } from "./tally";

/**
 * How much one search may take, in steps of arithmetic: a second or two. It is a count and not a
 * time, so that the same study gives the same result on every machine.
 */
const EFFORT = 500_000_000;
/** Of forming one union of two sets. The effort allows the 2²¹ that any 20 controls can need. */
const UNION_WORK = 200;
/** A larger group is seldom proven, so trying its sets one by one gets a tenth of the effort. */
const MAX_HOPEFUL_GROUP = 30;
/** Nor can the sets of more groups than this all be joined, so that gets a fifth. */
const MAX_HOPEFUL_GROUPS = 300;
const MIN_SETS_KEPT = 100;
/** How many of the sets that adding up single effects would choose are tried, besides the best. */
const SINGLE_EFFECT_SETS = 30;
const MAX_FRONTIER_SETS = 500;
const MAX_FRONTIER_IDS = 50_000;
const NO_BUDGET = Number.POSITIVE_INFINITY;

/** Sets are lists of positions among the choices. */
export interface FoundSets {
  frontier: { sets: number[][]; exact: boolean; complete: boolean };
  best?: { members: number[]; exact: boolean };
}

interface Puzzle {
  choices: readonly Choice[];
  /** The reductions of sets from different groups add, and no rule joins two groups. */
  groups: number[][];
  tallyOf(choices: readonly Choice[]): Tally;
  tolerance: number;
}

interface Solution {
  sets: readonly Candidate[];
  exact: boolean;
}

/** A control that changes nothing still matters if it is required, or can displace a harmful one. */
function worthTrying(choices: readonly Choice[]): number[] {
  const required = new Set(choices.flatMap(({ requires }) => requires));
  const harmed = new Set(
    choices
      .flatMap(({ changes }) => changes)
      .flatMap(({ part, gain, before, after }) => (gain <= 0 && before !== after ? [part] : [])),
  );
  return range(choices.length).filter((member) => {
    const choice = at(choices, member);
    const displaces = choice.changes.some(({ part }) => harmed.has(part));
    return changesAnything(choice) || required.has(member) || displaces;
  });
}

/** Splits the members wherever no rule and no shared part joins them. */
function independentGroups(choices: readonly Choice[], members: readonly number[]): number[][] {
  const neighbours = new Map(members.map((member): [number, number[]] => [member, []]));
  const firstOnPart = new Map<number, number>();
  for (const member of members) {
    const { changes, requires, excludes } = at(choices, member);
    for (const { part } of changes) if (!firstOnPart.has(part)) firstOnPart.set(part, member);
    const sharing = changes.flatMap(({ part }) => firstOnPart.get(part) ?? []);
    for (const other of new Set([...sharing, ...requires, ...excludes])) {
      if (!neighbours.has(other)) continue;
      neighbours.get(member)?.push(other);
      neighbours.get(other)?.push(member);
    }
  }
  const grouped = new Set<number>();
  return members.flatMap((member) => {
    if (grouped.has(member)) return [];
    const { order } = sortGraph([member], (one) => neighbours.get(one) ?? []);
    for (const one of order) grouped.add(one);
    return [order.sort((one, other) => one - other)];
  });
}

function searchGroups(puzzle: Puzzle, budget: number): Solution[] {
  const { choices, groups, tolerance } = puzzle;
  const onlyBest = groups.length === 1 && budget !== NO_BUDGET;
  const memberCount = groups.flat().length;
  let left = EFFORT;
  // The smallest first, so that one large group cannot use up what the others need.
  return groups
    .toSorted((one, other) => one.length - other.length)
    .map((members) => {
      const group = groupOf(choices, members);
      const tally = puzzle.tallyOf(group.choices);
      const search = { group, tally, found: new EfficientSets(tolerance), budget };
      tryPromising(search, ((EFFORT / 5) * members.length) / memberCount);
      const started = tally.work;
      const allowed = members.length > MAX_HOPEFUL_GROUP ? Math.min(left, EFFORT / 10) : left;
      const exact = tryAll(search, allowed, onlyBest);
      left = Math.max(0, left - (tally.work - started));
      return { sets: search.found.sets, exact };
    });
}

function bestRatio({ sets }: Solution): number {
  return sets.reduce(
    (best, { cost, reduction }) =>
      reduction > 0 ? Math.max(best, reduction / (cost || 1e-300)) : best,
    0,
  );
}

/** Takes from each group in turn the best set that the rest of the budget pays for. */
function greedyUnion(solutions: readonly Solution[], budget: number): Candidate {
  return solutions.reduce((rest, { sets }) => {
    const added = sets.findLast(({ cost }) => fits(rest.cost + cost, budget));
    return unionOf(rest, added ?? EMPTY_SET);
  }, EMPTY_SET);
}

function solve(puzzle: Puzzle, budget: number): Solution {
  // The best value for money first, which loses least if the list has to be thinned on the way.
  const solutions = searchGroups(puzzle, budget)
    .map((solution) => ({ ...solution, ratio: bestRatio(solution) }))
    .sort((one, other) => other.ratio - one.ratio);
  const allowance = (solutions.length > MAX_HOPEFUL_GROUPS ? EFFORT / 5 : EFFORT) / UNION_WORK;
  const setsInAll = sum(solutions.map(({ sets }) => sets.length));
  let exact = solutions.every((solution) => solution.exact);
  let joined: readonly Candidate[] = [EMPTY_SET];
  let unions = 0;
  for (const { sets } of solutions) {
    unions += joined.length * sets.length;
    if (unions > allowance) {
      const kept = thinned(joined, Math.max(MIN_SETS_KEPT, Math.floor(allowance / setsInAll)));
      exact &&= kept === joined;
      joined = kept;
    }
    joined = joinSets(joined, sets, budget, puzzle.tolerance);
  }
  if (exact) return { sets: joined, exact };
  return { sets: [...joined, greedyUnion(solutions, budget)].sort(byCost), exact };
}

function puzzleOf(choices: readonly Choice[], risk: Risk, comparer: Comparer): Puzzle {
  const members = worthTrying(choices);
  const { probability, present } = comparer;
  const gains = choices.flatMap(({ changes }) => changes.map(({ gain }) => Math.max(0, gain)));
  if (risk.addsUp || !probability) {
    const size = sum(present.map((state) => Math.abs(firstValue(state)))) + sum(gains);
    const groups = independentGroups(choices, members);
    return { choices, groups, tallyOf: summedTally, tolerance: ROUNDING * size };
  }
  return {
    choices,
    groups: [members],
    tallyOf: (own) => jointTally(own, risk, comparer, probability),
    tolerance: ROUNDING * (risk.factor * (probability(present) ?? 0) + sum(gains)),
  };
}

/** The same choices, as if each took off what it does alone. */
function asIfSingleEffectsAdded(puzzle: Puzzle): Puzzle {
  const choices = puzzle.choices.map((choice, part) => ({
    ...choice,
    changes: choice.changes.slice(0, 1).map((change) => ({ ...change, part, gain: choice.gain })),
  }));
  const groups = independentGroups(choices, puzzle.groups.flat());
  return { ...puzzle, choices, groups, tallyOf: summedTally };
}

/** For a search that was cut short: what adding up single effects chooses, at its true worth. */
function singleEffectSets(puzzle: Puzzle, comparer: Comparer, budget: number): Candidate[] {
  // Where no two controls interact, that is the search that was just made.
  if (puzzle.groups.every(({ length }) => length === 1)) return [];
  const { sets } = solve(asIfSingleEffectsAdded(puzzle), budget);
  const greatest = sets.reduce((best, set) => (set.reduction > best.reduction ? set : best));
  return [greatest, ...thinned(sets, SINGLE_EFFECT_SETS)].flatMap((set) => {
    const chosen = membersOf(set).map((member) => at(puzzle.choices, member));
    const found = comparer.compare(changesIn(chosen));
    return found ? [{ ...set, reduction: found.reduction }] : [];
  });
}

/** The efficient sets for all budgets, and the best for one. */
export function searchSets(
  choices: readonly Choice[],
  risk: Risk,
  comparer: Comparer,
  budget: number | undefined,
): FoundSets {
  const puzzle = puzzleOf(choices, risk, comparer);
  const all = solve(puzzle, NO_BUDGET);
  // One budget rules out much, so its best set can often be proven when the frontier cannot.
  const within = all.exact || budget === undefined ? all : solve(puzzle, budget);
  const candidates = [
    ...all.sets,
    ...(within === all ? [] : within.sets),
    ...(all.exact ? [] : singleEffectSets(puzzle, comparer, NO_BUDGET)),
    ...(within.exact || budget === undefined ? [] : singleEffectSets(puzzle, comparer, budget)),
  ];
  const found = new EfficientSets(puzzle.tolerance);
  for (const set of candidates.sort(byCost)) found.offer(set);

  const best = budget === undefined ? undefined : found.bestWithin(budget);
  const largest = puzzle.groups.flat().length;
  const room = Math.min(MAX_FRONTIER_SETS, Math.floor(MAX_FRONTIER_IDS / largest));
  const complete = found.sets.length <= room;
  const kept = new Set([...thinned(found.sets, complete ? room : room - 1), best]);
  const sets = found.sets.filter((set) => kept.has(set)).map(membersOf);
  return {
    frontier: { sets, exact: all.exact, complete },
    best: best && { members: membersOf(best), exact: within.exact },
  };
}
