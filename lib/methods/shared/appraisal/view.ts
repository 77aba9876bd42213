import { isRated } from "@/lib/engine/controls/like-with-like";
import { type Control, hasCost, isOnOffer } from "@/lib/engine/controls/model";
import type { AppraisalResult, ControlAnalysis, ControlResult } from "@/lib/engine/controls/result";
import type { Model } from "@/lib/engine/methods/methods";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyAppraisal } from "@/lib/methods/shared/appraisal-contract";
import type { Solved } from "@/lib/methods/shared/stored-result";
import { count, list } from "@/lib/shared/text";
import type { Spending } from "./best-set";
import { effectText, type PartEffect, partCautions } from "./effects";
import { riskText, type Units, unitsOf } from "./units";
import {
  ratioText,
  survivalText,
  termsText,
  turningText,
  type Verdict,
  verdictOf,
} from "./verdict";

/** One control's result in words. */
export interface ControlView {
  control: Control;
  figures: ControlResult;
  /** It is rated, and not yet part of the present state. */
  isCompared: boolean;
  effect: string;
  parts: PartEffect[];
  verdict?: Verdict;
  ratio?: string;
  turning?: string;
  /** Absent until the analysis is done. */
  survival?: string;
  /** The same as a share of the trials. */
  survives?: number | null;
}

/** All that pages, the report, the sheets and the command say of a result's controls. */
export interface AppraisalView {
  basis: AppraisalResult;
  units: Units;
  /** Somebody has entered a cost or a limit. Until then, nothing is said of money. */
  isCosted: boolean;
  controls: ControlView[];
  riskInWords: string;
  terms: string;
  /** Only where the risk has no unit. */
  howToGetUnit?: string;
  /** Those of the engine's warnings that no other sentence gives. */
  warnings: string[];
  spending?: Spending;
}

const SAID_ELSEWHERE = new Set(["fewer-re-rated", "budget-fits-nothing"]);

function remarkInSet({ control, figures, verdict }: ControlView): string | undefined {
  const name = `“${control.name}”`;
  if (!figures.rated) return `${name} is not rated yet, and counts as changing nothing.`;
  if (!hasCost(control)) return `${name} has no cost entered, and counts as free.`;
  if (verdict?.isWorthIt === false) return `Judged alone, ${name} costs more than it is worth.`;
  return undefined;
}

export function viewAppraisal<M extends Model>(
  family: FamilyAppraisal<M>,
  { model, result }: Solved<M>,
  analysis?: ControlAnalysis,
): AppraisalView | undefined {
  const basis = result.appraisal;
  if (!basis || !model.controls?.length) return undefined;
  const units = unitsOf(basis, result.controls);
  const isIndex = basis.measure === "index";
  const names = new Map(family.parts(model).map(({ id, name }) => [id, name]));

  const partsOf = ({ affects }: Control, figures: ControlResult): PartEffect[] =>
    affects.flatMap((id) => {
      const part = lookUp(figures.parts, id);
      if (!part) return [];
      const changes = isRated(part) ? family.changes(model, figures, id, basis.query) : [];
      const cautions = partCautions(part, changes);
      return [{ id, name: names.get(id) ?? id, changes, basis: part, cautions }];
    });

  const viewOf = (control: Control, figures: ControlResult): ControlView => {
    const view: ControlView = {
      control,
      figures,
      isCompared: figures.rated && !control.adopted,
      effect: effectText(control, figures, units, isIndex),
      parts: control.adopted ? [] : partsOf(control, figures),
    };
    if (!view.isCompared) return view;
    view.verdict = verdictOf(control, figures, units);
    if (!hasCost(control)) return view;
    return {
      ...view,
      ratio: ratioText(figures, units),
      turning: turningText(figures, basis),
      survival: survivalText(control.id, analysis),
      survives: lookUp(analysis?.verdicts, control.id)?.survives,
    };
  };

  const controls = model.controls.flatMap((control) => {
    const figures = lookUp(result.controls, control.id);
    return figures ? [viewOf(control, figures)] : [];
  });
  const view: AppraisalView = {
    basis,
    units,
    isCosted: model.controls.some(hasCost) || basis.limit !== undefined,
    controls,
    riskInWords: family.riskInWords(model, basis.query),
    terms: termsText(basis, units),
    warnings: basis.warnings.flatMap(({ code, message }) =>
      SAID_ELSEWHERE.has(code) ? [] : [message],
    ),
  };
  if (!basis.hasUnit) view.howToGetUnit = family.howToGetUnit;
  const { frontier, bestSet } = result;
  if (!frontier || basis.risk === null) return view;
  const remarks = controls.flatMap((own) => {
    const remark = remarkInSet(own);
    return remark ? [[own.control.id, remark]] : [];
  });
  view.spending = {
    frontier,
    risk: basis.risk,
    units,
    isIndex,
    names: Object.fromEntries(model.controls.map(({ id, name }) => [id, name])),
    remarks: Object.fromEntries(remarks),
  };
  if (bestSet && basis.budget !== undefined)
    view.spending.chosen = { budget: basis.budget, set: bestSet };
  return view;
}

export interface ControlOnPart {
  control: Control;
  effect: PartEffect;
}

/** The controls still on offer, by the id of each part that they affect. */
export function controlsByPart(view: AppraisalView | undefined): Map<string, ControlOnPart[]> {
  const byPart = new Map<string, ControlOnPart[]>();
  for (const { control, parts } of view?.controls ?? []) {
    if (!isOnOffer(control)) continue;
    for (const effect of parts)
      byPart.set(effect.id, [...(byPart.get(effect.id) ?? []), { control, effect }]);
  }
  return byPart;
}

export function hasVerdicts({ controls }: AppraisalView): boolean {
  return controls.some(({ verdict }) => verdict);
}

/** Which controls are worth their cost. Undefined where none has a verdict. */
export function verdictsSummary({ controls }: AppraisalView): string | undefined {
  const judged = controls.filter(({ verdict }) => typeof verdict?.isWorthIt === "boolean");
  const [first] = judged;
  if (!first) return undefined;
  const worthIt = judged.filter(({ verdict }) => verdict?.isWorthIt);
  if (judged.length === 1)
    return `“${first.control.name}” ${worthIt.length > 0 ? "is worth its cost" : "costs more than it is worth"}.`;
  const all = `${count(judged.length, "control")} appraised`;
  if (worthIt.length === 0) return `None of the ${all} is worth its cost.`;
  const names = list(worthIt.map(({ control }) => `“${control.name}”`));
  const verb = worthIt.length === 1 ? "is worth its cost" : "are worth their cost";
  return `Of the ${all}, ${names} ${verb}.`;
}

/** Introduces a table of risks before and after. */
export function risksInWords({ riskInWords, basis, units }: AppraisalView): string {
  const present = basis.risk === null ? "" : ` It is now ${riskText(basis.risk, units)}.`;
  return `${riskInWords}${present} Each control is taken alone.`;
}
