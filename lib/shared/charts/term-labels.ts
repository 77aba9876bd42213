import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { toCorners } from "@/lib/engine/fuzzy/shape";
import { along } from "./axis";
import { estimateWidth } from "./letter-width";

const LETTER_PX = 6.2;
const EM_PX = 11;
const OVERHANG_PX = 12;

/**
 * Puts each term's name over its shape, in the lowest row where it fits. For letters 11 pixels
 * high.
 */
export function placeLabels(
  scale: Scale,
  width: number,
): { left: number; width: number; row: number }[] {
  const rows: [number, number][][] = [];
  return scale.terms.map(({ name, shape }) => {
    const size = Math.min(width, estimateWidth(name, LETTER_PX, EM_PX) + 6);
    const [, b, c] = toCorners(shape);
    const centre = (along(scale, (b + c) / 2) / 100) * width;
    const left = Math.max(
      -OVERHANG_PX,
      Math.min(width + OVERHANG_PX - size, (centre || 0) - size / 2),
    );
    const free = rows.findIndex((taken) =>
      taken.every(([from, to]) => left >= to || left + size <= from),
    );
    const row = free === -1 ? rows.push([]) - 1 : free;
    at(rows, row).push([left, left + size]);
    return { left, width: size, row };
  });
}
