import { range } from "@/lib/engine/core/vector";
import { chanceFigures } from "@/lib/engine/localised/frequency";
import { LOG_DECADES } from "@/lib/engine/review/statistics";
import { ticks } from "./axis";

export interface ChanceAxis {
  /** In per cent of the axis. */
  place(chance: number): number;
  valueAt(place: number): number;
  ticks: { place: number; label: string }[];
  isLog: boolean;
}

const within = (place: number): number => Number(Math.max(0, Math.min(100, place)).toFixed(3));

export function linearAxis(min = 0, max = 1): ChanceAxis {
  const place = (chance: number): number => within((100 * (chance - min)) / (max - min));
  return {
    place,
    isLog: false,
    valueAt: (at) => min + (at / 100) * (max - min),
    ticks: ticks({ min, max }, 5).map((tick) => ({
      place: place(tick),
      label: chanceFigures(tick),
    })),
  };
}

/** Between two powers of ten, given by their exponents. */
function logAxis(from: number, to = 0): ChanceAxis {
  const place = (chance: number): number =>
    within((100 * (Math.log10(chance) - from)) / (to - from));
  const step = Math.ceil((to - from) / 6);
  return {
    place,
    isLog: true,
    valueAt: (at) => 10 ** (from + (at / 100) * (to - from)),
    ticks: range(Math.floor((to - from) / step) + 1).map((count) => {
      const power = to - count * step;
      return {
        place: place(10 ** power),
        label: power < -3 ? `1e${power}` : chanceFigures(10 ** power),
      };
    }),
  };
}

export function askingAxis(kind: "linear" | "log"): ChanceAxis {
  return kind === "log" ? logAxis(-LOG_DECADES) : linearAxis();
}

/**
 * An axis that shows these probabilities well: logarithmic where they differ by more than thirty
 * times.
 */
export function axisFor(chances: readonly number[]): ChanceAxis {
  const least = Math.min(1, ...chances);
  const most = Math.max(0, ...chances);
  if (least > 0 && most > 30 * least)
    return logAxis(Math.floor(Math.log10(least)), Math.ceil(Math.log10(most)));
  return most > 0 ? linearAxis(0, Math.min(1, 1.25 * most)) : linearAxis();
}

/**
 * The outline of a fuzzy probability, up its left side and down its right, from α-cuts at equal
 * steps.
 */
export function outlineOf(
  cuts: readonly (readonly [number, number])[],
): [chance: number, height: number][] {
  const side = (end: 0 | 1): [number, number][] =>
    cuts.map((cut, step) => [cut[end], step / (cuts.length - 1)]);
  return [...side(0), ...side(1).reverse()];
}

/** A trapezoid's cuts. On a logarithmic axis its sides are curves too. */
export function cutsOf([a, b, c, d]: readonly [number, number, number, number]): [
  number,
  number,
][] {
  return range(21).map((step) => [a + ((b - a) * step) / 20, d - ((d - c) * step) / 20]);
}
