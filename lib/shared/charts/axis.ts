import { range } from "@/lib/engine/core/vector";
import { tidy } from "@/lib/engine/localised/number";

interface Bounds {
  min: number;
  max: number;
}

/** Where a value lies along an axis, in per cent. */
export function along({ min, max }: Bounds, value: number): number {
  return Number((((value - min) / (max - min)) * 100).toFixed(3));
}

/**
 * Round values along an axis, at most about `most` of them. Not d3's, which the expert's page has
 * no room to load.
 */
export function ticks({ min, max }: Bounds, most: number): number[] {
  const power = 10 ** Math.floor(Math.log10((max - min) / most));
  const step = power * ([1, 2, 5].find((factor) => (max - min) / (power * factor) <= most) ?? 10);
  const first = Math.ceil(tidy(min / step));
  return range(Math.floor(tidy(max / step)) - first + 1).map((position) =>
    tidy((first + position) * step),
  );
}
