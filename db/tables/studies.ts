import { sql } from "drizzle-orm";
import {
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { AgreedEntry } from "@/lib/engine/agreed/agreed-value";
import type { Appraisal } from "@/lib/engine/controls/model";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import type { Model } from "@/lib/engine/methods/methods";
import type { Settings } from "@/lib/engine/pairwise/settings";
import type { Exclusion } from "@/lib/engine/panel/records";
import type { Seed, Weighting } from "@/lib/engine/panel/weighting";
import type { Answer } from "@/lib/engine/questions/answer";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import type { Feedback } from "@/lib/engine/review/feedback";
import { accounts } from "./accounts";
import { CASCADE, type Language, ZONED } from "./columns";

export const studies = pgTable(
  "studies",
  {
    id: uuid().primaryKey().defaultRandom(),
    ownerId: uuid()
      .notNull()
      .references(() => accounts.id),
    title: text().notNull(),
    description: text().notNull().default(""),
    settings: jsonb().$type<Settings>().notNull(),
    /**
     * The draft for the next round. It fits the model's schema, but may have faults until a round
     * opens. Its controls may name parts that have gone: see `overlayControls`.
     */
    model: jsonb().$type<Model>().notNull(),
    modelRevision: integer().notNull().default(1),
    /** Its seeds are the draft for the next round, like the model. */
    weighting: jsonb().$type<Weighting>().notNull().default({ method: "typed" }),
    thresholds: jsonb().$type<Thresholds>(),
    appraisal: jsonb().$type<Appraisal>(),
    /** The forms of answer that experts are offered; null for all. */
    offeredForms: jsonb().$type<ScaleForm[]>(),
    /** What counts on a question that has an agreed value. */
    resultsUse: text({ enum: ["agreed", "votes"] })
      .notNull()
      .default("agreed"),
    archivedAt: timestamp(ZONED),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.ownerId)],
);

/** Whom a study is shared with. */
export const studyMembers = pgTable(
  "study_members",
  {
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id, CASCADE),
    role: text({ enum: ["editor", "viewer"] }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.studyId, table.accountId] }),
    index().on(table.accountId),
  ],
);

export const experts = pgTable(
  "experts",
  {
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    /**
     * The expert's id in study files. The row's own id is half of their link, and stays out of
     * exports.
     */
    key: text().notNull(),
    position: integer().notNull(),
    name: text().notNull(),
    email: text(),
    weight: doublePrecision().notNull().default(1),
    /** Ids of the items they are asked about, with all below them; null for the whole tree. */
    assigned: jsonb().$type<string[]>(),
    exclusions: jsonb().$type<Omit<Exclusion, "expert">[]>().notNull().default([]),
    linkVersion: integer().notNull().default(1),
    /** As their browser last reported it, for dates in mail. */
    timeZone: text(),
    /** The language that they last answered in, for mail. */
    language: text().$type<Language>(),
    /** The facilitator's choice for them, which holds until they have a `language`. */
    invitationLanguage: text().$type<Language>(),
  },
  (table) => [uniqueIndex().on(table.studyId, table.key)],
);

export const rounds = pgTable(
  "rounds",
  {
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    number: integer().notNull(),
    /**
     * Its questions are frozen when the round opens. It can be replaced only by a model that asks
     * the same.
     */
    model: jsonb().$type<Model>().notNull(),
    seeds: jsonb().$type<Seed[]>().notNull().default([]),
    /** Keys of the sections that this round asks; null for all. */
    asked: jsonb().$type<string[]>(),
    /** The agreed values that stand in it, with those carried over from the round before. */
    agreed: jsonb().$type<AgreedEntry[]>().notNull().default([]),
    openedAt: timestamp(ZONED).notNull().defaultNow(),
    closedAt: timestamp(ZONED),
    deadline: timestamp(ZONED),
    /** The zone in which the deadline was set. */
    timeZone: text(),
    /** When the reminder before the deadline is due; null once it has gone. */
    remindAt: timestamp(ZONED),
  },
  (table) => [
    uniqueIndex().on(table.studyId, table.number),
    uniqueIndex("one_open_round").on(table.studyId).where(sql`${table.closedAt} is null`),
  ],
);

export const responses = pgTable(
  "responses",
  {
    id: uuid().primaryKey().defaultRandom(),
    roundId: uuid()
      .notNull()
      .references(() => rounds.id, CASCADE),
    expertId: uuid()
      .notNull()
      .references(() => experts.id, CASCADE),
    /** Null while it holds only answers carried over from the round before. */
    startedAt: timestamp(ZONED),
    submittedAt: timestamp(ZONED),
    /** New with each submission; null while not submitted. */
    receipt: text(),
    /** The facilitator has entered some or all of it. */
    onPaper: boolean().notNull().default(false),
    /** Why it was sent back, until it is submitted again. */
    returned: jsonb().$type<{ note: string; questions: string[] }>(),
    /** The keys of what was voted on in a workshop. Their entries count without being submitted. */
    voted: jsonb().$type<string[]>(),
    /** Grows whenever one of those entries changes, which no new receipt marks. */
    voteRevision: integer().notNull().default(0),
  },
  (table) => [uniqueIndex().on(table.roundId, table.expertId), index().on(table.expertId)],
);

export const answers = pgTable(
  "answers",
  {
    responseId: uuid()
      .notNull()
      .references(() => responses.id, CASCADE),
    /** A question's key, or a section's for a reason that covers the whole section. */
    question: text().notNull(),
    answer: jsonb().$type<Answer>(),
    rationale: text().notNull().default(""),
    /**
     * Names the write that put this here. The browser chooses it, so that a write sent twice is
     * recognised.
     */
    revision: text().notNull(),
    updatedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.responseId, table.question] })],
);

/**
 * What an expert is shown of the round before. Frozen when the round opens, so that no later change
 * can single anyone out.
 */
export const feedback = pgTable("feedback", {
  responseId: uuid()
    .primaryKey()
    .references(() => responses.id, CASCADE),
  content: jsonb().$type<Feedback>().notNull(),
});

/**
 * An expert's reason, in the words that the facilitator chose to show the others in the next round.
 */
export const releasedReasons = pgTable(
  "released_reasons",
  {
    roundId: uuid()
      .notNull()
      .references(() => rounds.id, CASCADE),
    expertId: uuid()
      .notNull()
      .references(() => experts.id, CASCADE),
    question: text().notNull(),
    text: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.roundId, table.expertId, table.question] })],
);

/** The action decided for an item. It belongs to the study, and outlives any one result. */
export const decisions = pgTable(
  "decisions",
  {
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    item: text().notNull(),
    text: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.studyId, table.item] })],
);

/** Why an item's risk is borne as it is. Like a decision, it outlives any one result. */
export const acceptances = pgTable(
  "acceptances",
  {
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    item: text().notNull(),
    reason: text().notNull(),
    /** The facilitator's name at the time, which an archive can take to another server. */
    acceptedBy: text().notNull(),
    acceptedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.studyId, table.item] })],
);

export type StudyRow = typeof studies.$inferSelect;
export type ExpertRow = typeof experts.$inferSelect;
export type RoundRow = typeof rounds.$inferSelect;
export type ResponseRow = typeof responses.$inferSelect;
