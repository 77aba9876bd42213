import * as z from "zod/mini";

function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.string().check(z.maxLength(64), z.refine(isTimeZone, "This is not a time zone."));

/** An instant in UTC, with the zone in which it was chosen; null for no deadline. */
export const deadlineSchema = z.nullable(
  z.object({ at: z.iso.datetime("Enter a date and a time."), timeZone: timeZoneSchema }),
);

export type Deadline = z.infer<typeof deadlineSchema>;
