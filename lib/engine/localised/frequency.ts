import type { Wording } from "../language/wording";
import type { Period } from "../questions/period";
import { tidy } from "./number";

export const HOURS: Record<string, number> = {
  hour: 1,
  day: 24,
  week: 168,
  month: 730.5,
  year: 8_766,
};
export const TIME_UNITS = ["year", "day", "hour"] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export function inHours(period: string | undefined): number | undefined {
  return HOURS[period ?? ""];
}

/**
 * Only probabilities are stored. Awkward ones that are exactly round times between failures were
 * surely given as those.
 */
export function timesOf(
  points: readonly number[],
  period?: Period,
): { unit: TimeUnit; times: number[] } | undefined {
  const isRound = (value: number, figures: number): boolean =>
    Number(value.toPrecision(9)) === Number(value.toPrecision(figures));
  const hours = inHours(period);
  if (!hours || points.every((chance) => isRound(chance, 5) || isRound(1 / chance, 3)))
    return undefined;
  return TIME_UNITS.map((unit) => {
    const length = inHours(unit) ?? 1;
    const times = points.map((chance) => Number((hours / chance / length).toPrecision(3)));
    return { unit, times, chances: times.map((time) => tidy(1 / ((time * length) / hours))) };
  }).find(({ times, chances }) =>
    chances.every((chance, point) => chance === points[point] && Number.isFinite(times[point])),
  );
}

/**
 * Such as "1 in 500" or "3 in 10", with "about" where it is rounded. With a period: "1 in 500
 * days".
 */
export function asFrequency(chance: number, period: Period | undefined, t: Wording): string {
  if (chance <= 0 || chance >= 1) return t(chance <= 0 ? "notation.never" : "notation.always");
  const isWhole = (value: number): boolean => Number.isInteger(tidy(value));
  const rarer = Math.min(chance, 1 - chance);
  const every = isWhole(1 / rarer) ? Math.round(1 / rarer) : Number((1 / rarer).toPrecision(2));
  const isOneInMany = rarer < (period ? 0.15 : 0.05) || isWhole(1 / rarer);
  const roundBase = isWhole(10 * chance) ? 10 : 100;
  const outOf = isOneInMany ? every : roundBase;
  const times = Math.round(chance * outOf);
  const text = (count: number): string =>
    count < 1e13 ? count.toLocaleString(t.locale) : t.number(count.toExponential());
  const values = {
    rounded: Math.abs(times / outOf - chance) > 1e-6 * rarer ? "yes" : "no",
    times: text(times),
    outOf: text(outOf),
  };
  return period
    ? t("notation.frequencyIn", { ...values, period })
    : t("notation.frequency", values);
}

/** A probability as people read it: per cent, to three figures, or in exponent form when tiny. */
export function chanceFigures(chance: number): string {
  if (chance > 0 && chance < 1e-5) return Number(chance.toPrecision(3)).toExponential();
  const rounded = Number((100 * chance).toPrecision(3));
  // Never rounds up to a certainty.
  return `${rounded === 100 ? tidy(100 - Number((100 * (1 - chance)).toPrecision(1))) : rounded}%`;
}

export function chanceText(chance: number, t: Wording): string {
  return t.number(chanceFigures(chance));
}

export function spanText(
  low: number,
  high: number,
  t: Wording,
  say = (chance: number): string => chanceText(chance, t),
): string {
  return say(low) === say(high) ? say(low) : t("notation.span", { low: say(low), high: say(high) });
}
