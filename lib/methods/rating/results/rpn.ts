import type { RatingModel } from "@/lib/engine/methods/rating/model";

/**
 * Whether the product of the scores is worth showing. It is not where scores stand for values, as
 * the IMO's logarithmic indices do, or are categories numbered from the worst, as in MIL-STD-882.
 */
export function hasRpn({ loss, parameters }: RatingModel): boolean {
  return !loss && !parameters.some(({ lowerIsRiskier }) => lowerIsRiskier);
}
