import { type Control, hasCost } from "@/lib/engine/controls/model";
import type { AppraisalResult, ControlAnalysis, ControlResult } from "@/lib/engine/controls/result";
import { lookUp } from "@/lib/engine/validation/fields";
import { figure } from "@/lib/methods/shared/wording";
import { count, percent } from "@/lib/shared/text";
import { avertedText, money, rateText, type Units } from "./units";

// Whether a control is worth its cost, in words.

export const NO_EXCUSE =
  "A sum like this cannot excuse an intolerable risk or a breach of good practice. Those must be put right whatever the cost.";

export const POINTS_FOR_COST = "Points gained for the cost";
/** Points are given for this much money, since those for 1 would be too small to read. */
const POINTS_SPEND = 1000;

export interface Verdict {
  /** Null until the control has a cost. */
  isWorthIt: boolean | null;
  label: string;
  /** Such as "Worth up to £92,835; it costs £90,000." */
  text: string;
}

export function verdictOf(
  control: Control,
  { worthUpTo, justified, cost, reduction }: ControlResult,
  { currency }: Units,
): Verdict | undefined {
  if (worthUpTo === undefined) return undefined;
  const price = hasCost(control) ? `it costs ${money(cost, currency)}` : "no cost is entered";
  if (reduction <= 0)
    return { isWorthIt: false, label: "No benefit", text: `It averts no risk; ${price}.` };
  const text = `Worth up to ${money(worthUpTo, currency)}; ${price}.`;
  if (!hasCost(control)) return { isWorthIt: null, label: "Needs a cost", text };
  return justified
    ? { isWorthIt: true, label: "Worth it", text }
    : { isWorthIt: false, label: "Over the limit", text };
}

/** A negative net cost is never given a size: a smaller reduction would make it look better. */
export function netCostText(netCost: number, { currency }: Units): string {
  return netCost < 0 ? "Pays for itself" : money(netCost, currency);
}

export function pointsText(pointsPerCost: number, { currency }: Units): string {
  return `${figure(POINTS_SPEND * pointsPerCost)} for each ${money(POINTS_SPEND, currency)}`;
}

/** The cost against the risk averted. Undefined if none is. */
export function ratioText(figures: ControlResult, units: Units): string | undefined {
  const { grossCost, netCost, pointsPerCost, reduction } = figures;
  if (reduction <= 0) return undefined;
  if (!units.kind)
    return pointsPerCost ? `${POINTS_FOR_COST}: ${pointsText(pointsPerCost, units)}.` : undefined;
  if (grossCost === null || netCost === null) return undefined;
  const gross = `It costs ${money(grossCost, units.currency)} ${avertedText(units)}`;
  if (netCost === grossCost) return `${gross}, both gross and net.`;
  if (netCost < 0) return `${gross}, gross. Net of its savings, it pays for itself.`;
  return `${gross}, gross, and ${money(netCost, units.currency)} net of its savings.`;
}

/** How far the cost, or the discount rate, could move before the verdict turns. */
export function turningText(
  { breakEven, cost, justified }: ControlResult,
  { discountRate, currency }: AppraisalResult,
): string | undefined {
  if (!breakEven) return undefined;
  const margin = Math.abs(breakEven.costMargin);
  const share = cost > 0 ? ` (${rateText(margin / cost)})` : "";
  const move = justified ? "rises by more than" : "falls by";
  const byCost = `The verdict turns if the cost ${move} ${money(margin, currency)}${share}`;
  if (breakEven.discountRate === null) return `${byCost}. No discount rate turns it.`;
  const rateMove = justified ? "falls below" : "rises to";
  return `${byCost}, or if the discount rate, now ${rateText(discountRate)}, ${rateMove} ${rateText(breakEven.discountRate)}.`;
}

/** How often the verdict survives resampling the panel. */
export function survivalText(
  id: string,
  analysis: ControlAnalysis | undefined,
): string | undefined {
  const trials = lookUp(analysis?.verdicts, id);
  if (!analysis || !trials) return undefined;
  if (trials.survives !== null)
    return `The verdict holds in ${percent(trials.survives)} of ${count(analysis.trials, "resampled panel")}.`;
  const basis = trials.restsOn === "one-expert" ? "one expert" : "known values";
  return `The verdict rests on ${basis}, so there is no panel to resample.`;
}

function limitText({ limit }: AppraisalResult, units: Units): string {
  if (limit === undefined) return "No limit is set, so there is no verdict on any control.";
  if (units.kind === "money")
    return `The disproportion factor is ${limit}: a control is worth up to ${money(limit, units.currency)} ${avertedText(units)}.`;
  return `The limit is ${money(limit, units.currency)} ${avertedText(units)}.`;
}

/** What the sums assume. */
export function termsText(basis: AppraisalResult, units: Units): string {
  const discount =
    basis.discountRate > 0
      ? `with yearly amounts discounted at ${rateText(basis.discountRate)}`
      : "with no discounting";
  const period = `Costs are counted over ${count(basis.years, "year")}, ${discount}.`;
  if (!basis.hasUnit) return period;
  const averted = basis.discountRate > 0 ? " The risk averted is not discounted." : "";
  return `${limitText(basis, units)} ${period}${averted}`;
}

export function grossAndNetText(units: Units): string {
  return `Gross is the cost ${avertedText(units)}. Net is the same after the control's savings.`;
}
