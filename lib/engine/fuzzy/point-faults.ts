import { at } from "../core/vector";
import type { Wording } from "../language/wording";

/**
 * What is wrong with the points of an answer or a term: they never fall and stay inside the scale.
 */
export function pointFaults(
  points: readonly number[],
  { min, max }: { min: number; max: number },
  t: Wording,
): string[] {
  const messages: string[] = [];
  if (risesWithin(points, min, max)) return messages;
  const fall = points.findIndex(
    (point, position) => position > 0 && point < (points[position - 1] ?? point),
  );
  if (fall > 0) {
    messages.push(
      t("notation.outOfOrder", {
        later: t.number(at(points, fall)),
        earlier: t.number(at(points, fall - 1)),
      }),
    );
  }
  const outside = points.find((point) => point < min || point > max);
  if (outside !== undefined)
    messages.push(
      t("notation.offScale", { value: t.number(outside), min: t.number(min), max: t.number(max) }),
    );
  return messages;
}

function risesWithin(points: readonly number[], min: number, max: number): boolean {
  let least = min;
  for (let position = 0; position < points.length; position++) {
    // Not brackets: see `toCorners`.
    const point = points.at(position) ?? Number.NaN;
    if (!(point >= least)) return false;
    least = point;
  }
  return least <= max;
}
