import { at, normalise, sum } from "../vector";

/** A total this close to 1 is complete belief with rounding error, not ignorance. */
const ROUNDING = 1e-12;

/** The share of belief that a vector leaves unassigned. */
export function unassignedIn(beliefs: readonly number[]): number {
  const rest = 1 - sum(beliefs);
  return rest < ROUNDING ? 0 : rest;
}

/**
 * Evidential reasoning in its analytical form, which equals the recursive form. Takes one or more belief
 * vectors over the same grades, and weights of which at least one is positive.
 */
export function combineBeliefs(sources: readonly (readonly number[])[], weights: readonly number[]): number[] {
  const shares = normalise(weights);
  const supporting = at(sources, 0).map(() => 1);
  let uncommitted = 1;
  let unweighted = 1;
  sources.forEach((beliefs, source) => {
    const share = at(shares, source);
    const rest = 1 - share + share * unassignedIn(beliefs);
    for (let grade = 0; grade < supporting.length; grade++) {
      supporting[grade] = at(supporting, grade) * (share * at(beliefs, grade) + rest);
    }
    uncommitted *= rest;
    unweighted *= 1 - share;
  });
  const masses = supporting.map((mass) => mass - uncommitted);
  const total = sum(masses) + (uncommitted - unweighted);
  return masses.map((mass) => mass / total);
}
