import { sql } from "drizzle-orm";
import { customType } from "drizzle-orm/pg-core";

export const ZONED = { withTimezone: true };
export const CASCADE = { onDelete: "cascade" } as const;

export const bytes = customType<{ data: Buffer }>({
  dataType: () => "bytea",
  // The driver would send hex, which is half as long again.
  toDriver: (value) => sql`decode(${value.toString("base64")}, 'base64')`,
});

export type Language = "en" | "zh" | "es" | "de";
