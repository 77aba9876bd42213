import type { Random } from "../core/random";
import { at } from "../core/vector";

/**
 * An expert who was not drawn keeps this much, which matters only for an item that no drawn expert
 * rated.
 */
const UNDRAWN = 1e-9;

/** Draws as many experts as count, with replacement. One drawn twice has twice the weight. */
export function resample(weights: readonly number[], random: Random): number[] {
  const counted = weights.flatMap((weight, expert) => (weight > 0 ? [expert] : []));
  const draws = weights.map(() => 0);
  for (const _ of counted) {
    const drawn = at(counted, Math.floor(random() * counted.length));
    draws[drawn] = at(draws, drawn) + 1;
  }
  return weights.map((weight, expert) => weight * (at(draws, expert) || UNDRAWN));
}
