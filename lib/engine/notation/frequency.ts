import type { Corners } from "../fuzzy/shape";
import { ENGLISH } from "../language/english";
import * as localised from "../localised/frequency";
import type { Period } from "../questions/period";

export { HOURS, inHours, TIME_UNITS, type TimeUnit, timesOf } from "../localised/frequency";

export function asFrequency(chance: number, period?: Period): string {
  return localised.asFrequency(chance, period, ENGLISH);
}

export function chanceText(chance: number): string {
  return localised.chanceText(chance, ENGLISH);
}

export function spanText(low: number, high: number, say = chanceText): string {
  return localised.spanText(low, high, ENGLISH, say);
}

export const supportText = ([a, , , d]: Corners, say = chanceText): string => spanText(a, d, say);
export const coreText = ([, b, c]: Corners, say = chanceText): string => spanText(b, c, say);
