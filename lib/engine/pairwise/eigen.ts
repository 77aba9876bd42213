import { at, sum } from "../vector";
import type { Matrix } from "./matrix";

const TOLERANCE = 1e-14;
const MOST_STEPS = 10_000;

/** The principal eigenvalue of a positive matrix and its eigenvector, scaled to sum to 1, by power iteration. */
export function principalEigen(matrix: Matrix): { value: number; vector: number[] } {
  let vector = matrix.map(() => 1 / matrix.length);
  let value = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const previous = vector;
    const image = matrix.map((row) => row.reduce((total, entry, column) => total + entry * (previous[column] ?? 0), 0));
    const total = sum(image);
    value = total;
    vector = image.map((entry) => entry / total);
    if (vector.every((entry, row) => Math.abs(entry - at(previous, row)) <= TOLERANCE * entry)) break;
  }
  return { value, vector };
}
