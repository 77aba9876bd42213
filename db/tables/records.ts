import { bigint, index, integer, jsonb, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { accounts } from "./accounts";
import { CASCADE, ZONED } from "./columns";
import { revisions } from "./reports";
import { experts, rounds, studies } from "./studies";

const DELIVERY = {
  state: text({ enum: ["queued", "accepted", "failed", "cancelled"] })
    .notNull()
    .default("queued"),
  /** Why it failed, was cancelled, or is being tried again. */
  reason: text(),
  attempts: integer().notNull().default(0),
  createdAt: timestamp(ZONED).notNull().defaultNow(),
};

export const mails = pgTable(
  "mails",
  {
    id: uuid().primaryKey().defaultRandom(),
    roundId: uuid()
      .notNull()
      .references(() => rounds.id, CASCADE),
    expertId: uuid()
      .notNull()
      .references(() => experts.id, CASCADE),
    kind: text({ enum: ["invitation", "reminder", "returned", "receipt"] }).notNull(),
    /** The facilitator's own message, or a receipt's code. */
    message: text().notNull().default(""),
    ...DELIVERY,
    /** The address and the link that the last attempt used. */
    address: text(),
    linkVersion: integer(),
    updatedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.roundId), index().on(table.expertId)],
);

export const accountMails = pgTable("account_mails", {
  id: uuid().primaryKey().defaultRandom(),
  accountId: uuid()
    .notNull()
    .references(() => accounts.id, CASCADE),
  kind: text({ enum: ["invitation", "reset", "signature", "outcome"] }).notNull(),
  /** The revision that waits for their signature, or whose review has ended. */
  revisionId: uuid().references(() => revisions.id, CASCADE),
  ...DELIVERY,
});

export const auditEvents = pgTable(
  "audit_events",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    /** Null for events about an account, and for the deletion of a study. */
    studyId: uuid().references(() => studies.id, CASCADE),
    actorKind: text({ enum: ["facilitator", "expert", "system"] }).notNull(),
    actorId: uuid(),
    /** For a facilitator on the server that the study was moved from. */
    actorName: text(),
    action: text().notNull(),
    detail: jsonb().$type<Record<string, unknown>>().notNull(),
    at: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.studyId, table.id)],
);

export type MailRow = typeof mails.$inferSelect;
