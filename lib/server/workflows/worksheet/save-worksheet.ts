import { isDeepStrictEqual } from "node:util";
import type { Database } from "@/db/client";
import type { Model } from "@/lib/engine/methods/methods";
import {
  type ControlChange,
  type ControlRecord,
  controlChangesSchema,
  controlRecords,
} from "@/lib/methods/shared/register/changes";
import { recordEvent } from "@/lib/server/audit/record";
import { storeControls } from "@/lib/server/controls/store";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { saveModel } from "@/lib/server/studies/mutations";

/** As it would be stored, and so without the fields that are undefined. */
const plain = (record: ControlRecord | null): unknown => JSON.parse(JSON.stringify(record));

async function recordChange(
  tx: Database,
  { actor }: StudyAccess,
  { seen, now }: ControlChange,
): Promise<void> {
  if (now) {
    await recordEvent(tx, actor, seen ? "control.changed" : "control.added", {
      record: now.control,
      earlierRecord: seen?.control,
      typedValues: now.typed,
      earlierTypedValues: seen?.typed,
    });
  } else if (seen) {
    await recordEvent(tx, actor, "control.removed", {
      record: seen.control,
      typedValues: seen.typed,
    });
  }
}

function saveControlChanges(access: StudyAccess, changes: ControlChange[]): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const records = controlRecords(study.model);
    for (const change of changes) {
      const { id, seen, now } = change;
      const stored = records.get(id) ?? null;
      // The same again means that only the reply to the first save was lost.
      if (isDeepStrictEqual(stored, plain(now))) continue;
      const name = (stored ?? seen)?.control.name;
      if (!isDeepStrictEqual(stored, plain(seen)))
        throw new Refusal(
          `Somebody else has changed the control “${name}” meanwhile. Undo your change to it, or reload the page to see theirs.`,
        );
      if (now && now.control.adopted !== stored?.control.adopted)
        throw new Refusal(`${now.control.name}: Adopt its ratings under Controls.`);
      if (now) records.set(id, { ...now, control: { ...now.control, id } });
      else records.delete(id);
      await recordChange(tx, access, change);
    }
    const residuals = [...records].flatMap(([control, { typed }]) =>
      Object.entries(typed).map(([key, answer]) => ({ control, key, answer })),
    );
    await storeControls(
      tx,
      study,
      [...records.values()].map(({ control }) => control),
      residuals,
    );
  });
}

/**
 * Saves the worksheet's model and its changes to controls, and returns the new revision. The
 * controls go first: texts that became controls must not be dropped if those are refused.
 */
export async function saveWorksheet(
  access: StudyAccess,
  model: Model,
  revision: number,
  input: ControlChange[],
): Promise<number> {
  const changes = accept(controlChangesSchema, input);
  if (changes.length > 0) await saveControlChanges(access, changes);
  return saveModel(access, model, revision);
}
