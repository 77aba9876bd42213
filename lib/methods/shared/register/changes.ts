import * as z from "zod/mini";
import { controlSchema } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import type { Model } from "@/lib/engine/methods/methods";
import { answerSchema } from "@/lib/engine/questions/answer";
import { idSchema } from "@/lib/engine/validation/fields";
import { residualsIn } from "./residuals";

const recordSchema = z.object({
  control: controlSchema,
  /** Its typed values, by the key of the present state's question. */
  typed: z.record(z.string(), answerSchema),
});

/** `seen` is null for a new control, and `now` for a removed one. */
const changeSchema = z.object({
  id: idSchema,
  seen: z.nullable(recordSchema),
  now: z.nullable(recordSchema),
});

export const controlChangesSchema = z.array(changeSchema).check(z.maxLength(2 * LIMITS.controls));

export type ControlRecord = z.infer<typeof recordSchema>;
export type ControlChange = z.infer<typeof changeSchema>;

/** Each control with its typed values, by id. */
export function controlRecords(model: Model): Map<string, ControlRecord> {
  const records = new Map<string, ControlRecord>();
  for (const control of model.controls ?? []) records.set(control.id, { control, typed: {} });
  for (const { control, key, answer } of residualsIn(model)) {
    const record = records.get(control);
    if (record) record.typed[key] = answer;
  }
  return records;
}

/** The controls that differ, so that a save leaves the others as a colleague may have made them. */
export function controlChanges(before: Model, after: Model): ControlChange[] {
  const earlier = controlRecords(before);
  const later = controlRecords(after);
  return [...new Set([...later.keys(), ...earlier.keys()])]
    .map((id) => ({ id, seen: earlier.get(id) ?? null, now: later.get(id) ?? null }))
    .filter(({ seen, now }) => JSON.stringify(seen) !== JSON.stringify(now));
}
