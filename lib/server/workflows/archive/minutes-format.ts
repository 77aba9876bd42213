import * as z from "zod/mini";
import { idSchema, nameSchema, textSchema } from "@/lib/engine/validation/fields";
import { ADDITION_KINDS } from "@/lib/shared/additions";

const questionSchema = z.object({
  label: textSchema,
  first: textSchema,
  last: textSchema,
  changed: textSchema,
  agreed: z.optional(z.object({ value: textSchema, reason: textSchema, dissent: textSchema })),
});

const itemSchema = z.object({
  title: textSchema,
  summary: textSchema,
  questions: z.array(questionSchema),
  reasons: z.array(textSchema),
  omitted: z.int(),
});

/** A workshop's minutes, as a revision of the report keeps them. */
export const minutesSchema = z.object({
  roundNumber: z.int(),
  startedAt: z.iso.datetime(),
  endedAt: z.nullable(z.iso.datetime()),
  attendees: z.array(z.object({ id: idSchema, name: nameSchema })),
  items: z.array(itemSchema),
  omitted: z.int(),
  added: z.array(z.object({ kind: z.enum(ADDITION_KINDS), name: textSchema })),
});
