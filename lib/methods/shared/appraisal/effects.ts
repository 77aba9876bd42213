import { isRated } from "@/lib/engine/controls/like-with-like";
import type { Control } from "@/lib/engine/controls/model";
import type { ControlResult, ControlSet, PartBasis } from "@/lib/engine/controls/result";
import type { Change } from "@/lib/methods/shared/appraisal-contract";
import { count, percent } from "@/lib/shared/text";
import { riskFigure, riskText, type Units } from "./units";

/** What one control does to one part. */
export interface PartEffect {
  id: string;
  name: string;
  /** Empty if it is not rated yet. */
  changes: Change[];
  basis: PartBasis;
  /** What to bear in mind, such as that fewer experts re-rated it. */
  cautions: string[];
}

export const NOT_RATED = "Not rated yet";
export const LIKE_WITH_LIKE =
  "Like is compared with like: where some experts re-rated an item, only their answers count, both before and after. So a figure before can differ from the whole panel's.";

export function hasFewerRaters({ rated, reRated }: PartBasis): boolean {
  return reRated > 0 && reRated < rated;
}

export function partCautions(basis: PartBasis, changes: readonly Change[]): string[] {
  if (!isRated(basis)) return [NOT_RATED];
  const isWorse = changes.some((change) => change.isWorse);
  return [
    isWorse && "Worse than before",
    hasFewerRaters(basis) && `Re-rated by only ${basis.reRated} of ${count(basis.rated, "expert")}`,
  ].filter((caution) => typeof caution === "string");
}

export function basisText({ rated, reRated, typed, agreed }: PartBasis): string {
  const panel = reRated >= rated ? count(reRated, "expert") : `${reRated} of ${rated} experts`;
  if (agreed) return reRated === 0 ? "Agreed by the panel" : `${panel}, and an agreed value`;
  if (reRated === 0) return typed ? "Typed as known" : NOT_RATED;
  return typed ? `${panel}, and a typed value` : panel;
}

export function changeText({ name, before, after }: Change): string {
  return before === after ? `${name} stays ${before}` : `${name} ${before} → ${after}`;
}

/** Such as "Priority High → Low, Index 7.1 → 4.2". */
export function changesText(changes: readonly Change[]): string {
  return changes
    .filter(({ isDetail }) => !isDetail)
    .map(changeText)
    .join(", ");
}

/** Such as "from 0.03 to 0.015 deaths a year (50% less)". A share of index points means nothing. */
export function fromToText(
  { before, after }: Pick<ControlSet, "before" | "after">,
  units: Units,
  isIndex: boolean,
): string {
  const span = `from ${riskFigure(before, units)} to ${riskText(after, units)}`;
  if (isIndex || before === 0) return span;
  const share = Math.abs(after - before) / before;
  if (after < before) return `${span} (${percent(share)} less)`;
  return `${span} (${share >= 0.99 ? `${Math.round(100 * share)}%` : percent(share)} more)`;
}

/** What a control does to the whole study's risk. */
export function effectText(
  { adopted }: Control,
  figures: ControlResult,
  units: Units,
  isIndex: boolean,
): string {
  if (adopted) return "It is adopted, so its effect is in the present ratings.";
  if (!figures.rated) return `${NOT_RATED}, so its effect is unknown.`;
  if (figures.reduction === 0) return `It leaves the risk at ${riskText(figures.before, units)}.`;
  const span = fromToText(figures, units, isIndex);
  return figures.reduction > 0
    ? `It lowers the risk ${span}.`
    : `It makes things worse: the risk rises ${span}.`;
}
