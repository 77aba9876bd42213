import { ENGLISH } from "../language/english";
import { pointFaults } from "./point-faults";

/** `pointFaults` in English. */
export function checkPoints(
  points: readonly number[],
  range: { min: number; max: number },
): string[] {
  return pointFaults(points, range, ENGLISH);
}
