import { reported } from "@/lib/engine/controls/digits";
import type { AppraisalResult, ControlFindings } from "@/lib/engine/controls/result";
import { figure } from "@/lib/methods/shared/wording";

export type UnitKind = "money" | "deaths" | "other";

/** How a study's risks and costs are written. */
export interface Units {
  currency?: string;
  /** Absent where the risk has no unit. */
  kind?: UnitKind;
  /** Follows a risk's figure, as in "deaths a year". */
  risk: string;
}

const CURRENCY_CODE = /^[A-Z]{3}$/;
const CURRENCY_WORDS = new Map([
  ["GBP", "pounds"],
  ["EUR", "euros"],
  ["USD", "dollars"],
]);
const YEARLY = /(\s+(a|per|each)\s+|\s*\/\s*)([a-z]+-)?(year|yr)$/i;
const DEATHS = /^(equivalent |statistical )?(deaths?|fatalit(y|ies)|lives)$/i;

function digitsFor(amount: number): Intl.NumberFormatOptions {
  const size = Math.abs(amount);
  if (size >= 100 || Number.isInteger(amount))
    return { minimumFractionDigits: 0, maximumFractionDigits: 0 };
  if (size >= 0.1) return { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return { maximumSignificantDigits: 2 };
}

/** `currency` is a code such as GBP, a sign, or any other word. */
export function money(
  amount: number,
  currency: string | undefined,
  digits = digitsFor(amount),
): string {
  if (currency && CURRENCY_CODE.test(currency))
    return amount.toLocaleString("en", { style: "currency", currency, ...digits });
  const written = amount.toLocaleString("en", digits);
  if (!currency) return written;
  return /^\p{Sc}$/u.test(currency) ? `${currency}${written}` : `${written} ${currency}`;
}

/** Such as £1.5M, for an axis. */
export function shortMoney(amount: number, currency: string | undefined): string {
  return money(amount, currency, { notation: "compact", maximumSignificantDigits: 3 });
}

/** Strict, since "thousand pounds" or "deaths in 100 years" would make the words untrue. */
export function kindOfUnit(unit: string | undefined, currency: string | undefined): UnitKind {
  const counted = unit?.trim().replace(YEARLY, "").toLowerCase() ?? "";
  if (DEATHS.test(counted)) return "deaths";
  if (!counted || !currency) return "other";
  const sign = money(0, currency).replace("0", "").trim();
  const names = [currency, sign, CURRENCY_WORDS.get(currency)];
  return names.some((name) => name?.toLowerCase() === counted) ? "money" : "other";
}

export function unitsOf(basis: AppraisalResult, controls: ControlFindings["controls"]): Units {
  const { measure, unit, currency } = basis;
  if (measure === "index") return { currency, risk: "index points" };
  if (measure === "probability") {
    const hasExposure = Object.values(controls ?? {}).some(
      ({ before, probability }) => probability && reported(probability).before !== before,
    );
    return { currency, risk: hasExposure ? "times a year" : "in probability" };
  }
  const kind = kindOfUnit(unit, currency);
  const named = unit ?? "units of loss";
  const needsPeriod = measure === "consequence" && !YEARLY.test(named);
  return { currency, kind, risk: needsPeriod ? `${named} a year` : named };
}

/** A risk without the words that follow it. */
export function riskFigure(risk: number, { kind, currency }: Units): string {
  if (kind === "money") return money(risk, currency);
  if (risk < 0) return `-${riskFigure(-risk, { risk: "" })}`;
  return risk >= 1000 ? money(risk, undefined) : figure(risk);
}

export function riskText(risk: number, units: Units): string {
  return `${riskFigure(risk, units)} ${units.kind === "money" ? "a year" : units.risk}`;
}

/** What a ratio is the cost of, as in "for each death averted". */
export function avertedText({ kind, currency, risk }: Units): string {
  if (kind === "money") return `for each ${money(1, currency)} of loss averted`;
  if (kind !== "deaths") return "for each unit of loss averted";
  return `for each ${/^equivalent/i.test(risk) ? "equivalent " : ""}death averted`;
}

/** A share as a percentage, to three significant figures at most. */
export function rateText(rate: number): string {
  return `${(100 * rate).toLocaleString("en", { maximumSignificantDigits: 3 })}%`;
}
