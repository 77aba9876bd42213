import { jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { CASCADE, type Language } from "./columns";
import { studies } from "./studies";

/**
 * The facilitator's translations of their own texts. Each is found by its original's exact words,
 * so it serves the draft and every round alike, and lapses when those words change.
 */
export const translations = pgTable(
  "translations",
  {
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    language: text().$type<Language>().notNull(),
    entries: jsonb().$type<{ original: string; text: string }[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.studyId, table.language] })],
);
