import { at, normalise, sum, weightedSum } from "../vector";

/** Belief vectors over the same grades, with weights of which at least one is positive. */
export interface Evidence {
  sources: readonly (readonly number[])[];
  weights: readonly number[];
}

export type Combination = (sources: Evidence["sources"], weights: Evidence["weights"]) => number[];

/** A total this close to 1 is complete belief with rounding error, not ignorance. */
const ROUNDING = 1e-12;

/** The share of belief that a vector leaves unassigned. */
export function unassignedIn(beliefs: readonly number[]): number {
  const rest = 1 - sum(beliefs);
  return rest < ROUNDING ? 0 : rest;
}

/**
 * Evidential reasoning in its analytical form, which equals the recursive form. An analysis calls it millions of
 * times, hence the plain loops.
 */
export const combineBeliefs: Combination = (sources, weights) => {
  const totalWeight = sum(weights);
  const masses = at(sources, 0).map(() => 1);
  let uncommitted = 1;
  let unweighted = 1;
  for (let source = 0; source < sources.length; source++) {
    const beliefs = sources[source] ?? [];
    const share = (weights[source] ?? 0) / totalWeight;
    const rest = 1 - share + share * unassignedIn(beliefs);
    for (let grade = 0; grade < masses.length; grade++)
      masses[grade] = (masses[grade] ?? 0) * (share * (beliefs[grade] ?? 0) + rest);
    uncommitted *= rest;
    unweighted *= 1 - share;
  }
  let total = uncommitted - unweighted;
  for (let grade = 0; grade < masses.length; grade++) total += (masses[grade] ?? 0) - uncommitted;
  for (let grade = 0; grade < masses.length; grade++) masses[grade] = ((masses[grade] ?? 0) - uncommitted) / total;
  return masses;
};

/** The plain weighted mean, to set beside evidential reasoning. */
export const averageBeliefs: Combination = (sources, weights) => weightedSum(sources, normalise(weights));
