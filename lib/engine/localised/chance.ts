import type { Wording } from "../language/wording";
import type { Period } from "../questions/period";
import { HOURS, inHours } from "./frequency";
import { readNumber, tidy } from "./number";

const UNIT = /^(.*?\d)\s*(h(?:ours?|rs?)?|d(?:ays?)?|w(?:eeks?)?|months?|y(?:ears?|rs?)?)$/;
const MAGNITUDES: Record<string, number> = {
  hundred: 1e2,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
};

const TYPED_UNITS = {
  hours: "notation.typedHours",
  days: "notation.typedDays",
  weeks: "notation.typedWeeks",
  months: "notation.typedMonths",
  years: "notation.typedYears",
} as const;

/** "1 von 500" as "1 in 500", and "900 días" as "900 days". */
function withEnglishWords(text: string, t: Wording): string {
  if (t.locale.startsWith("en")) return text;
  return Object.entries(TYPED_UNITS).reduce(
    (english, [unit, key]) => english.replace(new RegExp(`(\\d) ?(?:${t(key)})$`), `$1 ${unit}`),
    text.replace(new RegExp(`(\\d) ?(?:${t("notation.typedIn")}) ?(\\d)`), "$1 in $2"),
  );
}

/** After "1 in", or before "days", 10,000 can only be ten thousand; in German, 10.000. */
function readCount(text: string, t: Wording): number | undefined {
  const [, figures = "", word = ""] =
    /^(.*?)\s*(hundred|thousand|million|billion)?$/.exec(text.trim()) ?? [];
  const grouped =
    t.decimalMark === ","
      ? /^[1-9]\d{0,2}([. '’]\d{3})+(,\d+)?$/
      : /^[1-9]\d{0,2}([, '’]\d{3})+(\.\d+)?$/;
  const plain = grouped.test(figures)
    ? figures.replace(/\D/g, (mark) => (mark === t.decimalMark ? mark : ""))
    : figures;
  const reading = readNumber(word && /^(a|one)?$/.test(plain) ? "1" : plain, t);
  return reading.kind === "number" && reading.value >= 0
    ? reading.value * (MAGNITUDES[word] ?? 1)
    : undefined;
}

/** A probability has no thousands, so 0,002 can only be a decimal. NaN if the text is no number. */
function readDecimal(text: string, t: Wording): number {
  const reading = readNumber(text, t);
  if (reading.kind === "number") return reading.value;
  return reading.kind === "ambiguous" ? reading.decimal : Number.NaN;
}

function readTime(
  text: string,
  period: Period | undefined,
  t: Wording,
): number | string | undefined {
  const [, amount, unit = ""] =
    UNIT.exec(text.replace(/^(mtbf|every|(once|one|1) (in|every|per))[:=\s]+/, "")) ?? [];
  const time = amount === undefined ? undefined : readCount(amount, t);
  if (time === undefined) return undefined;
  const hours = inHours(period);
  if (!period || !hours) return t("notation.notTime");
  const periods =
    (time * (inHours(Object.keys(HOURS).find((name) => name[0] === unit[0])) ?? 0)) / hours;
  return periods >= 1 ? 1 / periods : t("notation.tooOften", { period });
}

/**
 * Reads 0.002, 0.2%, 2e-3, 2×10^-3, 1 in 500 or 1/500. Where there is a period, also a mean time
 * between failures such as "900 days": on average, one period in so many then holds a failure.
 * Returns why not, where it cannot.
 */
export function readChance(typed: string, period: Period | undefined, t: Wording): number | string {
  const normalised = typed
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power}`)
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("−", "-")
    .replace(/\s*[x×*·]\s*10\s*\^\s*/, "e")
    .replace(/^\s*10\^/, "1e")
    .trim();
  const text = withEnglishWords(normalised, t);
  const timed = readTime(text, period, t);
  if (timed !== undefined) return typeof timed === "number" ? tidy(timed) : timed;

  const [, top, bottom] =
    /^(.+?)\s*(?:\bin\b|out of|\bper\b|\/)\s*(.+?)( demands)?$/.exec(text) ?? [];
  const [, mark] = /^1?\d*\s*(?:in|\/)\s*[1-9]\d{0,2}([.,])\d{3}$/.exec(text) ?? [];
  if (bottom && mark === t.decimalMark) return t("notation.thousandsOrDecimals", { typed: bottom });
  const isPerCent = text.endsWith("%");
  const chance =
    top && bottom
      ? (readCount(top.replace(/^(one|once)$/, "1"), t) ?? Number.NaN) /
        (readCount(bottom, t) ?? Number.NaN)
      : readDecimal(text.replace(/%$/, ""), t) / (isPerCent ? 100 : 1);
  if (Number.isNaN(chance)) return t("notation.notProbability", { typed: typed.trim() });
  if (chance >= 0 && chance <= 1) return tidy(chance);
  const range = t("notation.probabilityRange");
  if (chance < 0 || top || isPerCent) return range;
  return `${range} ${t(chance <= 100 ? "notation.meantPercent" : "notation.meantOneIn", { typed: text })}`;
}
