import { hasCost } from "@/lib/engine/controls/model";
import type { ControlAnalysis } from "@/lib/engine/controls/result";
import type { Model } from "@/lib/engine/methods/methods";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { SPEND_TITLE, spendChart } from "@/lib/methods/shared/appraisal/spend-plot";
import { type AppraisalView, viewAppraisal } from "@/lib/methods/shared/appraisal/view";
import type { AppraisalFields } from "@/lib/methods/shared/appraisal-contract";
import type { Labels } from "@/lib/methods/shared/export-contract";
import { analysisIn, type ExportSource } from "@/lib/methods/shared/export-source";
import type { Acceptance, Solved } from "@/lib/methods/shared/stored-result";
import type { TableSource } from "@/lib/methods/shared/tables/columns";
import type { Chart } from "@/lib/shared/charts/svg";
import { familyFor } from "./registry";

/** A result's controls in words. Undefined for a result that has none. */
export function appraisalOf(solved: Solved, analysis?: ControlAnalysis): AppraisalView | undefined {
  return viewAppraisal(familyFor(solved.model).appraisal, solved, analysis);
}

export function appraisalFieldsOf(model: Model): AppraisalFields {
  return familyFor(model).appraisal.fields(model);
}

export function hasCosts({ controls = [] }: Model): boolean {
  return controls.some(hasCost);
}

/** True if some control has a verdict, which the analysis then tries on resampled panels. */
export function needsTrials({ result }: Solved): boolean {
  const results = Object.values(result.controls ?? {});
  return results.some(({ rated, justified }) => rated && justified !== undefined);
}

/** An export waits for the analysis only if it has something to say. */
export function controlAnalysisIn(source: ExportSource): ControlAnalysis | undefined {
  return needsTrials(source) ? analysisIn(source).controls : undefined;
}

/** In the model's order. */
export function acceptedRisks({ model, verdicts }: TableSource): (Named & Acceptance)[] {
  const family = familyFor(model);
  const subjects = [...family.subjects(model), ...family.appraisal.parts(model)];
  return [...new Map(subjects.map(({ id, name }) => [id, name]))].flatMap(([id, name]) => {
    const acceptance = lookUp(verdicts?.acceptances, id);
    return acceptance ? [{ id, name, ...acceptance }] : [];
  });
}

const SPEND_CHART = "spend";

export function appraisalChartLabels(model: Model): Labels {
  return hasCosts(model) ? { [SPEND_CHART]: SPEND_TITLE } : {};
}

export function findAppraisalChart(solved: Solved, name: string): Chart | undefined {
  const spending = name === SPEND_CHART ? appraisalOf(solved)?.spending : undefined;
  return spending && spendChart(spending);
}
