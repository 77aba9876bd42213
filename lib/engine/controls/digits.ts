/** Sums of money and risk are reported to this many significant digits. The rest is rounding. */
const DIGITS = 12;

/** No reported figure is further than this share of itself from the one computed. */
export const REPORTING_ERROR = 10 ** (1 - DIGITS);

/** The record with its own numbers as they are reported: 92835, and not 92835.00000000001. */
export function reported<Figures extends object>(figures: Figures): Figures {
  const entries = Object.entries(figures).map(([field, value]) => [
    field,
    typeof value === "number" ? Number(value.toPrecision(DIGITS)) : value,
  ]);
  return Object.fromEntries(entries);
}
