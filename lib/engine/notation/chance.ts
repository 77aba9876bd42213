import { ENGLISH } from "../language/english";
import * as localised from "../localised/chance";
import type { Period } from "../questions/period";
import { timesOf } from "./frequency";
import { tidy } from "./number";

export function readChance(typed: string, period?: Period): number | string {
  return localised.readChance(typed, period, ENGLISH);
}

/** As "1 in 900" or "2%" where that is shorter and reads back exactly. */
function writeChance(chance: number): string {
  const perCent = `${tidy(100 * chance)}%`;
  const frequency = `1 in ${Number((1 / chance).toPrecision(9))}`;
  const forms = [...(chance >= 0.001 || chance === 0 ? [perCent] : []), frequency].filter(
    (form) => readChance(form) === chance,
  );
  return forms.find((form) => form.length <= 7 || /^1 in \d+$/.test(form)) ?? String(chance);
}

/**
 * The points of a shape. A closing % is read as applying to the plain numbers before it, so the two
 * never mix.
 */
export function writeChances(points: readonly number[], period?: Period): string {
  const separator = points.length === 2 ? " to " : "; ";
  const timed = timesOf(points, period);
  if (timed)
    return timed.times
      .toReversed()
      .map((time) => `${time} ${timed.unit}${time === 1 ? "" : "s"}`)
      .join(separator);
  const forms = points.map(writeChance);
  const hasPlain = forms.some((form) => !/%|in/.test(form));
  return (hasPlain ? points : forms).join(separator);
}
