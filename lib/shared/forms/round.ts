import * as z from "zod/mini";
import { LIMITS } from "@/lib/engine/core/limits";
import { idSchema } from "@/lib/engine/validation/fields";
import { assignmentSchema } from "./expert";

function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

export const timeZoneSchema = z
  .string()
  .check(z.maxLength(64), z.refine(isTimeZone, "This is not a time zone."));

/** An instant in UTC, with the zone in which it was chosen; null for no deadline. */
export const deadlineSchema = z.nullable(
  z.object({ at: z.iso.datetime("Enter a date and a time."), timeZone: timeZoneSchema }),
);

export type Deadline = z.infer<typeof deadlineSchema>;

export const roundPlanSchema = z.object({
  /** The round that it follows, so that a stale page or a second click cannot open one too many. */
  after: z.nullable(z.string()),
  /** The items to ask about again, with all inside them; null for everything. */
  items: assignmentSchema,
  /** Makes it a round on these controls, which asks about no item as it is today. */
  controls: z.optional(
    z
      .array(idSchema)
      .check(z.minLength(1, "Choose at least one control."), z.maxLength(LIMITS.controls)),
  ),
  /** Whether the experts see the panel's anonymous spread, and the released reasons. */
  feedback: z.boolean(),
});

export type RoundPlan = z.infer<typeof roundPlanSchema>;
