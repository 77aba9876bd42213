import type { EfficientSets } from "./efficient";

/** The most that one more control can take off, and what it costs. */
export interface Offer {
  gain: number;
  cost: number;
}

/**
 * True if, from a set that costs `spent` and takes off `reached`, whatever is bought of the offers
 * is beaten by a known set. It sorts `offers`.
 */
export function staysBelow(
  offers: Offer[],
  spent: number,
  reached: number,
  { sets, tolerance }: EfficientSets,
): boolean {
  let cheapest = Number.POSITIVE_INFINITY;
  for (const { cost } of offers) cheapest = Math.min(cheapest, cost);
  offers.sort((one, other) => one.cost / one.gain - other.cost / other.gain);
  let bought = 0;
  let cost = spent;
  let reduction = reached;
  // Each known set is the one to beat until the next can be paid for.
  for (let place = 0; place < sets.length; place++) {
    const until = sets[place + 1]?.cost ?? Number.POSITIVE_INFINITY;
    if (until < spent + cheapest) continue;
    let next = offers[bought];
    while (next && cost + next.cost <= until) {
      cost += next.cost;
      reduction += next.gain;
      bought++;
      next = offers[bought];
    }
    const fraction = next ? (next.gain * (until - cost)) / next.cost : 0;
    if (reduction + fraction >= (sets[place]?.reduction ?? 0) - tolerance) return false;
    if (!next) return true;
  }
  return true;
}
