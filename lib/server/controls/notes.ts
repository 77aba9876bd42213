import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { acceptances, decisions, type StudyRow } from "@/db/schema";
import { LIMITS } from "@/lib/engine/core/limits";
import { reasonSchema } from "@/lib/engine/panel/records";
import { idSchema, nameSchema } from "@/lib/engine/validation/fields";
import { familyFor } from "@/lib/methods/registry";
import { residualsIn } from "@/lib/methods/shared/register/residuals";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { storeAcceptance } from "./acceptances";
import { newControlId, storeControls } from "./store";

// A note is a row of `decisions`: free text on what is to be done about an item.

async function takeNote(
  tx: Database,
  study: StudyRow,
  item: string,
  seen: unknown,
): Promise<string> {
  const [note] = await tx
    .delete(decisions)
    .where(and(eq(decisions.studyId, study.id), eq(decisions.item, accept(idSchema, item))))
    .returning();
  if (!note) throw new Refusal("This note has been removed meanwhile.");
  refuseIfChanged(note.text, seen, `the note is now “${note.text}”`);
  return note.text;
}

function firstLine(text: string): string {
  const [line = ""] = text.trim().split(/[\r\n]/, 1);
  if (line.length <= LIMITS.nameLength) return line;
  // The last word is left out, since it may have been cut in two.
  return `${line.slice(0, LIMITS.nameLength - 1).replace(/\s+\S*$/, "")}…`;
}

/** What does not fit a name is kept whole as the description. Returns the control's id. */
export function makeNoteAControl(
  access: StudyAccess,
  item: string,
  seen?: unknown,
): Promise<string> {
  return changeStudy(access, async (tx, study) => {
    const { model } = study;
    const text = await takeNote(tx, study, item, seen);
    const name = accept(nameSchema, firstLine(text));
    const parts = familyFor(model).register.partsBehind(model)(item);
    const record = {
      id: await newControlId(tx, study, name),
      name,
      description: name === text ? undefined : text,
      // If the item has gone, the control asks for another.
      affects: parts.length > 0 ? parts : [item],
    };
    await storeControls(tx, study, [...(model.controls ?? []), record], residualsIn(model));
    await recordEvent(tx, access.actor, "control.added", { record });
    return record.id;
  });
}

/** It is added to any reason that the item has already. */
export function makeNoteAReason(access: StudyAccess, item: string, seen?: unknown): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const text = await takeNote(tx, study, item, seen);
    const earlier = await tx
      .select()
      .from(acceptances)
      .where(and(eq(acceptances.studyId, study.id), eq(acceptances.item, item)));
    const reasons = [...earlier.map(({ reason }) => reason), text];
    await storeAcceptance(tx, access, study, item, accept(reasonSchema, reasons.join("\n")));
  });
}
