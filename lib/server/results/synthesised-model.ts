import type { RoundRow, StudyRow } from "@/db/schema";
import type { Appraisal } from "@/lib/engine/controls/model";
import type { Model } from "@/lib/engine/methods/methods";
import { subjectsOf } from "@/lib/methods/measure";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import { residualsIn } from "@/lib/methods/shared/register/residuals";

/** Controls need no round to count: the draft's are laid over the round's model. */
export function modelFor(study: StudyRow, round: RoundRow | null): Model {
  return overlayControls((round ?? study).model, study.model);
}

/** Without its query, if the model has none such. The engine then says which it used. */
export function appraisalFor({ appraisal }: StudyRow, model: Model): Appraisal | undefined {
  if (!appraisal) return undefined;
  const { query, ...rest } = appraisal;
  return query === undefined || subjectsOf(model).some(({ id }) => id === query) ? appraisal : rest;
}

/**
 * All about the controls that can change a result. Owner, due date and evidence cannot, and of the
 * statuses only "rejected" can. Empty without controls, so that an earlier release's results stay
 * up to date.
 */
export function controlsBasis(study: StudyRow, round: RoundRow): unknown[] {
  const model = modelFor(study, round);
  if (!model.controls) return [];
  const controls = model.controls.map((control) => [
    control.id,
    control.name,
    control.description ?? "",
    control.affects,
    control.cost,
    control.yearlyCost,
    control.yearlySaving,
    control.requires ?? [],
    control.excludes ?? [],
    control.status === "rejected",
    control.adopted,
  ]);
  return [controls, residualsIn(model), appraisalFor(study, model)];
}
