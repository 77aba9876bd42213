import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { studies } from "@/db/schema";
import { type Model, modelSchema } from "@/lib/engine/methods/methods";
import { type Settings, settingsSchema } from "@/lib/engine/pairwise/settings";
import { keepControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Conflict } from "@/lib/server/platform/refusal";
import { type StudyDetails, studyDetailsSchema } from "@/lib/shared/forms/study";
import { changeStudy, type StudyAccess } from "./access";
import { refuseIfChanged } from "./conflict";
import { detachReusedIds } from "./reused-ids";

export async function updateDetails(
  access: StudyAccess,
  input: StudyDetails,
  seen?: unknown,
): Promise<void> {
  const details = accept(studyDetailsSchema, input);
  await changeStudy(access, async (tx, study) => {
    const { title, description } = study;
    refuseIfChanged(
      { title, description },
      seen,
      `the title is now “${title}”, and the purpose “${description}”`,
    );
    await tx.update(studies).set(details).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "study.described", details);
  });
}

export async function updateSettings(
  access: StudyAccess,
  input: Settings,
  seen?: unknown,
): Promise<void> {
  const settings = accept(settingsSchema, input);
  await changeStudy(access, async (tx, study) => {
    refuseIfChanged(study.settings, seen, "History says how");
    await tx.update(studies).set({ settings }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "settings.changed", { from: study.settings, to: settings });
  });
}

function changedParts(before: object, after: object): string[] {
  const earlier = new Map(Object.entries(before));
  const later = new Map(Object.entries(after));
  return Object.keys({ ...before, ...after }).filter(
    (part) => !isDeepStrictEqual(earlier.get(part) ?? {}, later.get(part) ?? {}),
  );
}

/**
 * Saves the draft over the revision that the editor loaded, and returns the new revision. The stored
 * controls stay, whatever the input has.
 */
export async function saveModel(
  access: StudyAccess,
  input: Model,
  revision: number,
): Promise<number> {
  const edited = withoutControls(accept(modelSchema, input));
  return changeStudy(access, async (tx, study) => {
    // The same model again means that only the reply to the first save was lost.
    const parts = changedParts(withoutControls(study.model), JSON.parse(JSON.stringify(edited)));
    if (parts.length === 0) return study.modelRevision;
    if (study.modelRevision !== revision)
      throw new Conflict(
        "The model has been changed by another editor, or in another window, since this one loaded it.",
      );
    const model = keepControls(edited, await detachReusedIds(tx, study, edited));
    const modelRevision = study.modelRevision + 1;
    await tx.update(studies).set({ model, modelRevision }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "model.saved", { revision: modelRevision, parts });
    return modelRevision;
  });
}
