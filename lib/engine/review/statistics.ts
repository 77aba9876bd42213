import { poolShapes } from "../fuzzy/pool";
import type { Scale } from "../fuzzy/scale";
import { centroid } from "../fuzzy/shape";
import type { Answer } from "../questions/answer";
import { at, sum } from "../vector";

/** Where on its scale an answer lies: the centroid of its shape. Undefined where it says nothing. */
export function centreOf(answer: Answer | null | undefined, scale: Scale): number | undefined {
  const shape = answer && poolShapes([{ answer, weight: 1 }], scale);
  return shape ? centroid(shape) : undefined;
}

/** By linear interpolation between the sorted values. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((one, other) => one - other);
  const place = (sorted.length - 1) * share;
  const [below, above] = [at(sorted, Math.floor(place)), at(sorted, Math.ceil(place))];
  return below + (above - below) * (place - Math.floor(place));
}

/** Of the values themselves, dividing by their number. */
export function variance(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2)) / values.length;
}
