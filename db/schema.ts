import { sql } from "drizzle-orm";
import {
  bigint,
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
import type { Analysis } from "@/lib/engine/analysis/analyse";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import type { Model, Result } from "@/lib/engine/methods/methods";
import type { Seed, Weighting } from "@/lib/engine/panel/weighting";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Feedback } from "@/lib/engine/review/feedback";
import type { Settings } from "@/lib/engine/study/settings";
import type { Exclusion, Expert } from "@/lib/engine/study/study-file";

const ZONED = { withTimezone: true };
const CASCADE = { onDelete: "cascade" } as const;

/** Values that the installation makes for itself, such as its secret. */
export const installation = pgTable("installation", {
  name: text().primaryKey(),
  value: text().notNull(),
});

export const accounts = pgTable(
  "accounts",
  {
    id: uuid().primaryKey().defaultRandom(),
    /** In lower case. */
    email: text().notNull().unique(),
    name: text().notNull(),
    passwordHash: text().notNull(),
    role: text({ enum: ["owner", "facilitator"] }).notNull(),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [uniqueIndex("one_owner").on(table.role).where(sql`${table.role} = 'owner'`)],
);

/** The cookie only names a row here, so signing out ends a copied cookie too. */
export const signIns = pgTable("sign_ins", {
  id: uuid().primaryKey().defaultRandom(),
  accountId: uuid()
    .notNull()
    .references(() => accounts.id, CASCADE),
  expiresAt: timestamp(ZONED).notNull(),
});

export const throttles = pgTable("throttles", {
  key: text().primaryKey(),
  attempts: integer().notNull(),
  resetsAt: timestamp(ZONED).notNull(),
});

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
    /** The draft for the next round. It fits the model's schema, but may have faults until a round opens. */
    model: jsonb().$type<Model>().notNull(),
    modelRevision: integer().notNull().default(1),
    /** Its seeds are the draft for the next round, like the model. */
    weighting: jsonb().$type<Weighting>().notNull().default({ method: "typed" }),
    thresholds: jsonb().$type<Thresholds>(),
    archivedAt: timestamp(ZONED),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.ownerId)],
);

export const experts = pgTable(
  "experts",
  {
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    /** The expert's id in study files. The row's own id is half of their link, and stays out of exports. */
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
    /** Its questions are frozen when the round opens. It can be replaced only by a model that asks the same. */
    model: jsonb().$type<Model>().notNull(),
    seeds: jsonb().$type<Seed[]>().notNull().default([]),
    /** Keys of the sections that this round asks; null for all. */
    asked: jsonb().$type<string[]>(),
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
    /** Names the write that put this here. The browser chooses it, so that a write sent twice is recognised. */
    revision: text().notNull(),
    updatedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.responseId, table.question] })],
);

/** What an expert is shown of the round before. Frozen when the round opens, so that no later change can single anyone out. */
export const feedback = pgTable("feedback", {
  responseId: uuid()
    .primaryKey()
    .references(() => responses.id, CASCADE),
  content: jsonb().$type<Feedback>().notNull(),
});

/** An expert's reason, in the words that the facilitator chose to show the others in the next round. */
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

/** Never updated. */
export const results = pgTable(
  "results",
  {
    id: uuid().primaryKey().defaultRandom(),
    roundId: uuid()
      .notNull()
      .references(() => rounds.id, CASCADE),
    /** Text, not jsonb, so that its bytes still give the hash. */
    studyFile: text().notNull(),
    sha256: text().notNull(),
    engineVersion: text().notNull(),
    /** The file's model and experts again, so that pages need not parse it. */
    model: jsonb().$type<Model>().notNull(),
    experts: jsonb().$type<Expert[]>().notNull(),
    result: jsonb().$type<Result>().notNull(),
    /** How much the experts disagreed on each item, as a share of the scale. */
    disagreement: jsonb().$type<Record<string, number>>().notNull(),
    /** A hash of the submissions, weights and settings behind it, to tell when it is out of date. */
    basis: text().notNull(),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.roundId, table.createdAt)],
);

export const analyses = pgTable("analyses", {
  resultId: uuid()
    .primaryKey()
    .references(() => results.id, CASCADE),
  state: text({ enum: ["queued", "running", "done", "failed"] })
    .notNull()
    .default("queued"),
  /** From 0 to 1. */
  progress: doublePrecision().notNull().default(0),
  analysis: jsonb().$type<Analysis>(),
});

/** A synthesis that is under way, or that ended without a result. */
export const computations = pgTable("computations", {
  studyId: uuid()
    .primaryKey()
    .references(() => studies.id, CASCADE),
  id: uuid().notNull(),
  progress: doublePrecision().notNull(),
  failure: text(),
  beatAt: timestamp(ZONED).notNull(),
});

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
    state: text({ enum: ["queued", "accepted", "failed", "cancelled"] })
      .notNull()
      .default("queued"),
    /** Why it failed, was cancelled, or is being tried again. */
    reason: text(),
    attempts: integer().notNull().default(0),
    /** The address and the link that the last attempt used. */
    address: text(),
    linkVersion: integer(),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
    updatedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.roundId), index().on(table.expertId)],
);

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

export type StudyRow = typeof studies.$inferSelect;
export type ExpertRow = typeof experts.$inferSelect;
export type RoundRow = typeof rounds.$inferSelect;
export type ResponseRow = typeof responses.$inferSelect;
export type MailRow = typeof mails.$inferSelect;
