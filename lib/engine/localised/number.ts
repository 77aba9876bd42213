import type { Wording } from "../language/wording";

export type NumberReading =
  | { kind: "empty" }
  | { kind: "number"; value: number }
  | { kind: "ambiguous"; decimal: number; thousands: number }
  | { kind: "invalid" };

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const COMMA_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const POINT_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** Full-width digits and signs as plain ones. NFKC on all of it would also turn 10³ into 103. */
export function narrow(typed: string): string {
  return typed.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize("NFKC"));
}

function mayBeThousands(text: string, { decimalMark }: Pick<Wording, "decimalMark">): boolean {
  return COMMA_OR_THOUSANDS.test(text) || (decimalMark === "," && POINT_OR_THOUSANDS.test(text));
}

/**
 * Reads 7.5, 7,5 and 1e-3. A comma before exactly three digits may not be decimal. Nor may a point,
 * in a language that writes a thousand as 1.000.
 */
export function readNumber(typed: string, t: Pick<Wording, "decimalMark">): NumberReading {
  const text = narrow(typed).replaceAll("−", "-").trim();
  if (text === "") return { kind: "empty" };
  const value = Number(text.replace(",", "."));
  if (!PLAIN.test(text) || !Number.isFinite(value)) return { kind: "invalid" };
  if (mayBeThousands(text, t))
    return { kind: "ambiguous", decimal: value, thousands: Number(text.replace(/[.,]/, "")) };
  return { kind: "number", value: value + 0 };
}

/** For a field, so that `readNumber` reads it back: 7,125 gains a 0, to be no thousands. */
export function writeNumber(value: number, t: Wording): string {
  const text = t.number(value);
  return mayBeThousands(text, t) ? `${text}0` : text;
}

/** Says how to mend text that is not plainly one number. */
export function explainReading(
  reading: Exclude<NumberReading, { kind: "number" }>,
  typed: string,
  t: Wording,
): string {
  if (reading.kind === "empty") return t("notation.enterNumber");
  if (reading.kind === "invalid") return t("notation.notNumber", { typed: typed.trim() });
  return t("notation.ambiguous", {
    typed: typed.trim(),
    decimal: writeNumber(reading.decimal, t),
    thousands: reading.thousands,
  });
}

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 shows as 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
