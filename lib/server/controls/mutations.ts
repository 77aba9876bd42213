import { eq } from "drizzle-orm";
import * as z from "zod/mini";
import type { Database } from "@/db/client";
import { type StudyRow, studies } from "@/db/schema";
import {
  type Appraisal,
  appraisalSchema,
  CONTROL_STATUSES,
  type Control,
  type ControlStatus,
} from "@/lib/engine/controls/model";
import { partSections } from "@/lib/engine/methods/methods";
import { subjectsOf } from "@/lib/methods/measure";
import { familyFor } from "@/lib/methods/registry";
import { residualsIn, typedValuesOf } from "@/lib/methods/shared/register/residuals";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { latestRound } from "@/lib/server/rounds/queries";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { type ControlInput, controlInputSchema } from "@/lib/shared/forms/control";
import { newControlId, storeControls } from "./store";
import { readTypedValues } from "./typed-values";

function findControl({ model }: StudyRow, id: string): Control {
  const control = model.controls?.find((other) => other.id === id);
  if (!control) throw new Refusal("This control has been removed meanwhile.");
  return control;
}

/** `seen` is the control with its typed values, as the page had them. */
function refuseIfEdited(study: StudyRow, control: Control, seen: unknown): void {
  const typed = typedValuesOf(residualsIn(study.model), control.id);
  refuseIfChanged({ control, typed }, seen, `“${control.name}” was edited, and History says how`);
}

/** Puts the control in place of the one with its id, or else last. */
async function putControl(
  tx: Database,
  { actor }: StudyAccess,
  study: StudyRow,
  control: Control,
  typed: ControlInput["residuals"],
): Promise<void> {
  const { model } = study;
  const parts = partSections(model);
  const missing = control.affects.find((id) => !parts.has(id));
  if (missing) {
    const { partName } = familyFor(model).register;
    throw new Refusal(
      `${control.name}: The model has no ${partName} “${missing}” for it to affect. Choose another.`,
    );
  }
  const stored = residualsIn(model);
  const own = readTypedValues(control, parts, stored, typed);
  const others = stored.filter((residual) => residual.control !== control.id);
  const controls = model.controls ?? [];
  const position = controls.findIndex(({ id }) => id === control.id);
  const isNew = position === -1;
  const changed = isNew ? [...controls, control] : controls.with(position, control);
  await storeControls(tx, study, changed, [...others, ...own]);
  await recordEvent(tx, actor, isNew ? "control.added" : "control.changed", {
    record: control,
    earlierRecord: isNew ? undefined : controls[position],
    typedValues: typedValuesOf(own, control.id),
    earlierTypedValues: typedValuesOf(stored, control.id),
  });
}

/** Returns its id. */
export function addControl(access: StudyAccess, input: ControlInput): Promise<string> {
  return changeStudy(access, async (tx, study) => {
    const { residuals, ...fields } = accept(controlInputSchema, input);
    // Most likely only the reply to the first save was lost.
    const isRepeated = study.model.controls?.some(
      ({ name, affects }) => name === fields.name && affects.join() === fields.affects.join(),
    );
    if (isRepeated) throw new Refusal(`“${fields.name}” is in the list of controls already.`);
    const id = await newControlId(tx, study, fields.name);
    await putControl(tx, access, study, { id, ...fields }, residuals);
    return id;
  });
}

/** A field that the input lacks is cleared, but typed values change only where it names them. */
export function updateControl(
  access: StudyAccess,
  id: string,
  input: ControlInput,
  seen?: unknown,
): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const { residuals, ...fields } = accept(controlInputSchema, input);
    const stored = findControl(study, id);
    refuseIfEdited(study, stored, seen);
    await putControl(tx, access, study, { id, ...fields, adopted: stored.adopted }, residuals);
  });
}

export function setControlStatus(
  access: StudyAccess,
  id: string,
  input: ControlStatus,
  seen?: unknown,
): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const status = accept(z.enum(CONTROL_STATUSES), input);
    const stored = findControl(study, id);
    const before = statusOf(stored);
    if (before === status) return;
    refuseIfChanged(before, seen, `its status is now “${STATUS_NAMES[before]}”`);
    const record = { ...stored, status };
    const controls = study.model.controls?.map((other) => (other === stored ? record : other));
    await storeControls(tx, study, controls ?? [], residualsIn(study.model));
    await recordEvent(tx, access.actor, "control.changed", { record, earlierRecord: stored });
  });
}

function withoutLinksTo(control: Control, id: string): Control {
  const unlinked = { ...control };
  for (const field of ["requires", "excludes"] as const) {
    const left = control[field]?.filter((other) => other !== id);
    unlinked[field] = left?.length ? left : undefined;
  }
  return unlinked;
}

/** Its typed values and others' links to it go too. Experts' answers stay in their rounds. */
export function removeControl(access: StudyAccess, id: string, seen?: unknown): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const record = findControl(study, id);
    refuseIfEdited(study, record, seen);
    const others = study.model.controls?.filter((control) => control !== record) ?? [];
    const residuals = residualsIn(study.model);
    await storeControls(
      tx,
      study,
      others.map((control) => withoutLinksTo(control, id)),
      residuals.filter(({ control }) => control !== id),
    );
    const typedValues = typedValuesOf(residuals, id);
    await recordEvent(tx, access.actor, "control.removed", { record, typedValues });
  });
}

/** Null removes it. */
export function setAppraisal(
  access: StudyAccess,
  input: Appraisal | null,
  seen?: unknown,
): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const appraisal = accept(z.nullable(appraisalSchema), input);
    const query = appraisal?.query;
    if (query !== undefined) {
      const { model } = (await latestRound(tx, study.id)) ?? study;
      if (![model, study.model].flatMap(subjectsOf).some(({ id }) => id === query))
        throw new Refusal(`query: The model has no query “${query}”.`);
    }
    refuseIfChanged(study.appraisal, seen, "the appraisal was edited");
    await tx.update(studies).set({ appraisal }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "appraisal.set", { appraisal: appraisal ?? undefined });
  });
}
