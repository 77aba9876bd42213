import * as z from "zod/mini";
import { controlSchema } from "@/lib/engine/controls/model";

export const MAX_RESIDUAL_LENGTH = 1_000;

export const controlInputSchema = z.extend(z.omit(controlSchema, { id: true, adopted: true }), {
  /**
   * The residual values to change, as typed, by the key of the present state's question. Empty text
   * removes one.
   */
  residuals: z.optional(z.record(z.string(), z.string().check(z.maxLength(MAX_RESIDUAL_LENGTH)))),
});

export type ControlInput = z.infer<typeof controlInputSchema>;
