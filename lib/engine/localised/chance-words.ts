import { at } from "../core/vector";
import { toCorners } from "../fuzzy/shape";
import type { Wording } from "../language/wording";
import type { Period } from "../questions/period";
import { asFrequency, chanceText, timesOf } from "./frequency";

/** A probability's points, read back as frequencies. */
export function chancePointsInWords(
  points: readonly number[],
  period: Period | undefined,
  t: Wording,
): string {
  const [a, b, c, d] = toCorners(points);
  const timed = timesOf(points, period);
  const say = (chance: number): string => {
    if (!timed) return asFrequency(chance, period, t);
    const count = at(timed.times, points.indexOf(chance));
    return t("notation.onceIn", { count, time: t.number(count), unit: timed.unit });
  };
  if (a === d) return `${say(a)} (${chanceText(a, t)})`;
  const bounds = { low: say(a), high: say(d) };
  if (a === b && c === d) return t("notation.anywhere", bounds);
  const likely = c > b ? t("notation.span", { low: say(b), high: say(c) }) : say(b);
  return t("notation.mostLikely", { ...bounds, likely });
}
