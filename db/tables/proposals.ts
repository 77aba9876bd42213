import { boolean, index, jsonb, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { CASCADE, ZONED } from "./columns";
import { experts, studies } from "./studies";

const KINDS = ["item", "cause", "control"] as const;

export const proposalSettings = pgTable("proposal_settings", {
  studyId: uuid()
    .primaryKey()
    .references(() => studies.id, CASCADE),
  isOpen: boolean().notNull().default(false),
  /** Null for the built-in ones, which each expert reads in their own language. */
  guideWords: jsonb().$type<string[]>(),
});

/** What was put forward for the model. Once accepted, it is the record of where that came from. */
export const proposals = pgTable(
  "proposals",
  {
    /** The expert's browser chooses it, so that a proposal sent twice is recognised. */
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    source: text({ enum: ["expert", "workshop"] }).notNull(),
    /** Null from a workshop, and once the expert has been removed from the panel. */
    expertId: uuid().references(() => experts.id, { onDelete: "set null" }),
    kind: text({ enum: KINDS }).notNull(),
    /** A part's id, or empty for the whole system. */
    place: text().notNull(),
    placeName: text().notNull(),
    guideWord: text().notNull().default(""),
    /** The proposer's own words. Rewording changes only `acceptedAs`. */
    text: text().notNull(),
    state: text({ enum: ["waiting", "accepted", "merged", "declined", "withdrawn"] })
      .notNull()
      .default("waiting"),
    reason: text().notNull().default(""),
    /** The id of the part or control that it became, or was merged into. */
    target: text(),
    targetKind: text({ enum: KINDS }),
    acceptedAs: text(),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.studyId), index().on(table.expertId)],
);

export type ProposalRow = typeof proposals.$inferSelect;
