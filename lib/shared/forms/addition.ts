import * as z from "zod/mini";
import { idSchema, nameSchema } from "@/lib/engine/validation/fields";
import { ADDITION_KINDS, WHOLE_SYSTEM } from "@/lib/shared/additions";

export const placeSchema = z.union([z.literal(WHOLE_SYSTEM), idSchema]);

export const additionSchema = z.object({
  kind: z.enum(ADDITION_KINDS),
  place: placeSchema,
  name: nameSchema,
  /** The id of the open round that is to ask about it too. Null for the draft alone. */
  round: z.nullable(z.string()),
});

export type Addition = z.infer<typeof additionSchema>;
