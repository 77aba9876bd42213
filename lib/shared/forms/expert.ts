import * as z from "zod/mini";
import { LIMITS } from "@/lib/engine/core/limits";
import { expertWeightSchema } from "@/lib/engine/panel/records";
import { idSchema, nameSchema } from "@/lib/engine/validation/fields";
import { emailSchema } from "./account";
import { languageSchema } from "./translation";

/** Empty for an expert whose link is handed over some other way. */
const optionalEmailSchema = z.pipe(
  z.pipe(
    z.string(),
    z.transform((text) => text.trim() || null),
  ),
  z.nullable(emailSchema),
);

export const expertDetailsSchema = z.object({
  name: nameSchema,
  email: optionalEmailSchema,
  weight: expertWeightSchema,
  /** Left out, it stays as it is. */
  invitationLanguage: z.optional(languageSchema),
});
export const newExpertsSchema = z
  .array(expertDetailsSchema)
  .check(z.minLength(1), z.maxLength(LIMITS.experts));
export const assignmentSchema = z.nullable(
  z.array(idSchema).check(z.minLength(1, "Choose at least one item."), z.maxLength(LIMITS.items)),
);

export type ExpertDetails = z.input<typeof expertDetailsSchema>;
