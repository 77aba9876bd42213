import { hasCost } from "@/lib/engine/controls/model";
import { namesIn, type Spending } from "./best-set";
import { basisText, changeText, NOT_RATED } from "./effects";
import { money, riskFigure } from "./units";
import { netCostText, POINTS_FOR_COST, pointsText } from "./verdict";
import type { AppraisalView, ControlView } from "./view";

// Tables for people to read, headings first. Controls keep the model's order, and are never ranked
// by a ratio.

export function riskRows({ controls, units }: AppraisalView): string[][] {
  const rows = controls.map(({ control, figures, isCompared }) => {
    if (!isCompared) return [control.name, "", "", control.adopted ? "Adopted" : NOT_RATED];
    const { before, after, reduction } = figures;
    const change = riskFigure(Math.abs(reduction), units);
    return [
      control.name,
      riskFigure(before, units),
      riskFigure(after, units),
      reduction < 0 ? `Worse by ${change}` : change,
    ];
  });
  return [["Control", "Risk before", "Risk after", "Reduction"], ...rows];
}

/** `separator` goes between an item's figures. */
export function partRows({ controls }: AppraisalView, separator: string): string[][] {
  const rows = controls.flatMap(({ control, parts }) =>
    parts.map(({ name, changes, basis }) => {
      const lines = changes.map(changeText);
      if (changes.some(({ isWorse }) => isWorse)) lines.push("Worse than before");
      return [control.name, name, lines.join(separator), basisText(basis)];
    }),
  );
  return [["Control", "Item", "Before → after", "Re-rated by"], ...rows];
}

export function costRows({ controls, units, basis }: AppraisalView): string[][] {
  const amount = (value: number | null | undefined): string =>
    typeof value === "number" ? money(value, units.currency) : "–";
  const ratios = ({ control, figures, verdict }: ControlView): string[] => {
    const { grossCost, netCost, pointsPerCost, worthUpTo, reduction } = figures;
    const hasRatio = hasCost(control) && reduction > 0;
    if (!basis.hasUnit) return [hasRatio && pointsPerCost ? pointsText(pointsPerCost, units) : "–"];
    const gross = hasRatio ? amount(grossCost) : "–";
    const net = hasRatio && netCost !== null ? netCostText(netCost, units) : "–";
    if (basis.limit === undefined) return [gross, net];
    return [gross, net, reduction > 0 ? amount(worthUpTo) : "–", verdict?.label ?? ""];
  };
  const verdictHeadings = basis.limit === undefined ? [] : ["Worth up to", "Verdict"];
  const headings = basis.hasUnit ? ["Gross", "Net", ...verdictHeadings] : [POINTS_FOR_COST];
  const rows = controls
    .filter(({ isCompared }) => isCompared)
    .map((own) => [
      own.control.name,
      hasCost(own.control) ? amount(own.figures.cost) : "Not entered",
      ...ratios(own),
    ]);
  return [["Control", "Cost", ...headings], ...rows];
}

/** Each set that is the best for some budget. */
export function setRows(spending: Spending): string[][] {
  const { frontier, units } = spending;
  const rows = frontier.sets
    .filter(({ controls }) => controls.length > 0)
    .map((set) => [
      namesIn(set, spending, set.controls.length),
      money(set.cost, units.currency),
      riskFigure(set.reduction, units),
    ]);
  return [["Set", "Cost", "Reduction"], ...rows];
}

/** A line for each control that has a verdict, with how firm that is. */
export function verdictLines({ controls }: AppraisalView): string[] {
  return controls.flatMap(({ control, verdict, turning, survival }) => {
    if (!verdict) return [];
    return [[`“${control.name}”: ${verdict.text}`, survival, turning].filter(Boolean).join(" ")];
  });
}
