import * as z from "zod/mini";
import { reasonSchema } from "@/lib/engine/panel/records";
import { textSchema } from "@/lib/engine/validation/fields";

export const agreedFormSchema = z.object({
  /** In the notation of a sheet's cell. */
  value: textSchema.check(z.trim(), z.minLength(1, "Type the value.")),
  reason: reasonSchema,
  dissent: textSchema.check(z.trim()),
});

/** Null in place of the form withdraws the value. */
export const agreedChangeSchema = z.object({
  round: z.uuid(),
  question: z.string(),
  form: z.nullable(agreedFormSchema),
});

export type AgreedForm = z.infer<typeof agreedFormSchema>;
export type AgreedChange = z.infer<typeof agreedChangeSchema>;
