import { eq } from "drizzle-orm";
import { studies } from "@/db/schema";
import {
  offeredFormsSchema,
  SCALE_FORMS,
  type ScaleForm,
} from "@/lib/engine/questions/offered-forms";
import { recordEvent } from "@/lib/server/audit/record";
import { accept } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "./access";
import { refuseIfChanged } from "./conflict";

/** Limits the forms that experts are offered. No answer, given or on its way, is held to it. */
export async function setOfferedForms(
  access: StudyAccess,
  input: ScaleForm[],
  seen?: unknown,
): Promise<void> {
  const chosen = accept(offeredFormsSchema, input);
  const isLimited = chosen.length < SCALE_FORMS.length;
  const offeredForms = isLimited ? SCALE_FORMS.filter((form) => chosen.includes(form)) : null;
  await changeStudy(access, async (tx, study) => {
    refuseIfChanged(study.offeredForms, seen, "History says how");
    await tx.update(studies).set({ offeredForms }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "forms.offered", offeredForms ? { offeredForms } : {});
  });
}
