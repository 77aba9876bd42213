import { REPORTING_ERROR, reported } from "./digits";
import type { Appraisal, Control } from "./model";
import type { ControlResult, ControlSet, Frontier } from "./result";

/** An appraisal with its defaults filled in. */
export interface Terms {
  years: number;
  discountRate: number;
  annuity: number;
  hasUnit: boolean;
  limit?: number;
}

export type CostFigures = Pick<
  ControlResult,
  "cost" | "grossCost" | "netCost" | "pointsPerCost" | "worthUpTo" | "justified" | "breakEven"
>;

const HALVINGS = 60;

/** What 1 at the end of each year is worth today. */
function annuityOf(years: number, discountRate: number): number {
  if (discountRate === 0) return years;
  return -Math.expm1(-years * Math.log1p(discountRate)) / discountRate;
}

export function termsOf(appraisal: Appraisal | undefined, hasUnit: boolean): Terms {
  const { years = 1, discountRate = 0, limit } = appraisal ?? {};
  return { years, discountRate, annuity: annuityOf(years, discountRate), hasUnit, limit };
}

export function lifetimeCost({ cost = 0, yearlyCost = 0 }: Control, annuity: number): number {
  return cost + annuity * yearlyCost;
}

/** Allows for rounding, so that costs of 0.1 and 0.2 fit in 0.3. */
export function maxCostWithin(budget: number): number {
  return budget + REPORTING_ERROR * Math.abs(budget);
}

export function fits(cost: number, budget: number): boolean {
  return cost <= maxCostWithin(budget);
}

/** The best of a frontier's sets that a budget can pay for. */
export function setWithin({ sets }: Frontier, budget: number): ControlSet | undefined {
  return sets.findLast(({ cost }) => fits(cost, budget));
}

/** Undefined where there is no verdict, for want of a unit or a limit. */
export function worthOf(reduction: number, { years, hasUnit, limit }: Terms): number | undefined {
  return hasUnit && limit !== undefined ? limit * reduction * years : undefined;
}

/** The lifetime cost falls as the rate rises, so at most one rate makes it equal the worth. */
function breakEvenRate(control: Control, years: number, worth: number): number | null {
  const isJustifiedAt = (rate: number): boolean =>
    fits(lifetimeCost(control, annuityOf(years, rate)), worth);
  let low = 0;
  let high = 1;
  if (isJustifiedAt(low) || !isJustifiedAt(high)) return null;
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (isJustifiedAt(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Null where the quotient would mean nothing, or is more than a number can hold. */
function ratio(dividend: number, divisor: number): number | null {
  return divisor > 0 && Number.isFinite(dividend / divisor) ? dividend / divisor : null;
}

export function costFigures(control: Control, reduction: number, terms: Terms): CostFigures {
  const { years, annuity } = terms;
  const cost = lifetimeCost(control, annuity);
  const averted = reduction * years;
  const figures: CostFigures = {
    cost,
    grossCost: ratio(cost, averted),
    netCost: ratio(cost - annuity * (control.yearlySaving ?? 0), averted),
  };
  if (!terms.hasUnit) figures.pointsPerCost = ratio(reduction, cost);
  const worth = worthOf(reduction, terms);
  if (worth === undefined) return figures;

  figures.worthUpTo = worth;
  figures.justified = fits(cost, worth);
  if (reduction > 0)
    figures.breakEven = reported({
      costMargin: figures.justified ? Math.max(0, worth - cost) : worth - cost,
      discountRate: breakEvenRate(control, years, worth),
    });
  return figures;
}
