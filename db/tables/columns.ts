import { customType } from "drizzle-orm/pg-core";

export const ZONED = { withTimezone: true };
export const CASCADE = { onDelete: "cascade" } as const;

export const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });
