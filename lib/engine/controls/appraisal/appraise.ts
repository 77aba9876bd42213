import { at, byId, sum } from "../../core/vector";
import { type Change, type Comparer, type Comparison, comparerOf } from "../compare";
import { costFigures, fits, lifetimeCost, type Terms, termsOf } from "../costs";
import { reported } from "../digits";
import type { Effects } from "../effects";
import { isRated } from "../like-with-like";
import { type Appraisal, hasCost } from "../model";
import type {
  AppraisalResult,
  ControlFindings,
  ControlResult,
  ControlSet,
  ControlWarning,
  ResidualLeaf,
} from "../result";
import { hasUnit } from "../risk";
import { changesIn, cheapestChoice, choicesOf } from "../sets/choices";
import { searchSets } from "../sets/search";
import { budgetWarning, impossibleWarning, NO_RISK, partWarnings } from "./warnings";

/** What every step of an appraisal works from. */
interface Appraising {
  effects: Effects;
  comparer: Comparer;
  /** The comparison of the present with itself. */
  unchanged: Comparison;
  /** By control. */
  changes: Change[][];
  terms: Terms;
  warnings: ControlWarning[];
}

function residualLeaf({ before, after }: Change): ResidualLeaf | undefined {
  return before.leaf && after.leaf && { ...after.leaf(), before: before.leaf() };
}

function appraiseControl(appraising: Appraising, position: number): ControlResult {
  const { effects, comparer, unchanged, terms, warnings } = appraising;
  const control = at(effects.controls, position);
  const changes = at(appraising.changes, position);
  const parts: ControlResult["parts"] = {};
  let items: ControlResult["items"];
  for (const [place, effect] of at(effects.byControl, position).entries()) {
    const section = at(effects.parts, effect.part);
    const leaf = residualLeaf(at(changes, place));
    parts[section.item] = effect.basis;
    if (leaf) {
      items ??= {};
      items[section.item] = leaf;
    }
    // Only a summed risk rests on its parts' indices.
    const summedLeaf = effects.risk.addsUp ? leaf : undefined;
    warnings.push(...partWarnings(control, section, effect, summedLeaf));
  }

  const comparison = comparer.compare(changes);
  if (!comparison) warnings.push(impossibleWarning(control));
  const { before, after, reduction, probability } = comparison ?? unchanged;
  return reported({
    rated: comparison !== null && Object.values(parts).some(isRated),
    before,
    after,
    reduction,
    ...costFigures(control, reduction, terms),
    parts,
    ...(items && { items }),
    ...(probability && { probability }),
  });
}

function chooseSets(
  { effects, comparer, unchanged, changes, terms, warnings }: Appraising,
  { budget, currency }: Appraisal,
): Pick<ControlFindings, "bestSet" | "frontier"> {
  const { controls } = effects;
  if (budget === undefined && !controls.some(hasCost)) return {};
  const costs = controls.map((control) => lifetimeCost(control, terms.annuity));
  const choices = choicesOf(controls, costs, changes, comparer);
  const found = searchSets(choices, effects.risk, comparer, budget);
  const describe = (members: readonly number[]): ControlSet => {
    const chosen = members.map((member) => at(choices, member));
    const positions = chosen.map(({ control }) => control).sort((one, other) => one - other);
    const { before, after, reduction } = comparer.compare(changesIn(chosen)) ?? unchanged;
    return reported({
      controls: positions.map((position) => at(controls, position).id),
      cost: sum(positions.map((position) => at(costs, position))),
      reduction,
      before,
      after,
    });
  };
  const frontier = { ...found.frontier, sets: found.frontier.sets.map(describe) };
  if (budget === undefined || !found.best) return { frontier };

  const cheapest = cheapestChoice(choices);
  if (cheapest && !fits(cheapest.cost, budget)) {
    const names = cheapest.controls.map((position) => at(controls, position).name);
    warnings.push(budgetWarning(budget, currency, { names, cost: cheapest.cost }));
  }
  return { bestSet: { ...describe(found.best.members), exact: found.best.exact }, frontier };
}

/** All that controls add to a study's own `result`. */
export function appraiseControls<Result>(
  effects: Effects<Result>,
  appraisal: Appraisal,
  expertWeights: readonly number[],
  result: Result,
): ControlFindings {
  const { risk, controls } = effects;
  const terms = termsOf(appraisal, hasUnit(risk));
  const shares = risk.addsUp ? risk.sharesIn(result) : undefined;
  const comparer = comparerOf(effects, expertWeights, shares);
  const unchanged = comparer.compare([]);
  const warnings = [...risk.warnings];
  const summary: AppraisalResult = {
    measure: risk.measure,
    hasUnit: terms.hasUnit,
    unit: risk.unit,
    query: risk.query,
    risk: unchanged && reported(unchanged).before,
    currency: appraisal.currency,
    years: terms.years,
    discountRate: terms.discountRate,
    limit: appraisal.limit,
    budget: appraisal.budget,
    annuity: terms.annuity,
    warnings,
  };
  if (!unchanged) {
    if (risk.query !== undefined) warnings.push(NO_RISK);
    return { appraisal: summary };
  }

  const changes = effects.byControl.map((own) => own.map(comparer.changeOf));
  const appraising = { effects, comparer, unchanged, changes, terms, warnings };
  const results = controls.map((_, position) => appraiseControl(appraising, position));
  return {
    appraisal: summary,
    controls: byId(controls, results),
    ...chooseSets(appraising, appraisal),
  };
}
