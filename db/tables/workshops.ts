import { sql } from "drizzle-orm";
import {
  boolean,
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
import type { Entry } from "@/lib/engine/questions/progress";
import { CASCADE, ZONED } from "./columns";
import { experts, rounds, studies } from "./studies";

export const workshops = pgTable(
  "workshops",
  {
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    roundId: uuid()
      .notNull()
      .references(() => rounds.id, CASCADE),
    /** Grows with each command, and goes on from the study's workshop before. */
    version: integer().notNull().default(1),
    /** The position of the ballot on show. */
    currentBallot: integer(),
    /** Null once it has ended. */
    code: text(),
    codeExpiresAt: timestamp(ZONED),
    startedAt: timestamp(ZONED).notNull().defaultNow(),
    endedAt: timestamp(ZONED),
  },
  (table) => [
    index().on(table.studyId),
    index().on(table.roundId),
    uniqueIndex().on(table.code),
    uniqueIndex("one_live_workshop").on(table.studyId).where(sql`${table.endedAt} is null`),
  ],
);

/** The experts who were told what a workshop shows, and took part. */
export const participants = pgTable(
  "participants",
  {
    workshopId: uuid()
      .notNull()
      .references(() => workshops.id, CASCADE),
    expertId: uuid()
      .notNull()
      .references(() => experts.id, CASCADE),
    joinedAt: timestamp(ZONED).notNull().defaultNow(),
    seenAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.workshopId, table.expertId] }),
    index().on(table.expertId),
  ],
);

/** People who gave a workshop's code. They are forgotten when it ends. */
export const guests = pgTable(
  "guests",
  {
    id: uuid().primaryKey().defaultRandom(),
    workshopId: uuid()
      .notNull()
      .references(() => workshops.id, CASCADE),
    /** Blank once they are admitted or declined. */
    name: text().notNull(),
    tag: text().notNull(),
    secretSha256: text().notNull(),
    state: text({ enum: ["waiting", "admitted", "declined"] })
      .notNull()
      .default("waiting"),
    /** Whom they were admitted as, and with which link: one that is revoked is not given again. */
    expertId: uuid().references(() => experts.id, CASCADE),
    linkVersion: integer(),
    createdAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [index().on(table.workshopId), uniqueIndex().on(table.secretSha256)],
);

/** One vote on one section. */
export const ballots = pgTable(
  "ballots",
  {
    id: uuid().primaryKey().defaultRandom(),
    workshopId: uuid()
      .notNull()
      .references(() => workshops.id, CASCADE),
    position: integer().notNull(),
    section: text().notNull(),
    /** 1 for the workshop's first vote on the section. */
    vote: integer().notNull(),
    state: text({ enum: ["voting", "closed", "revealed"] })
      .notNull()
      .default("voting"),
    openedAt: timestamp(ZONED).notNull().defaultNow(),
  },
  (table) => [uniqueIndex().on(table.workshopId, table.position)],
);

/** A copy of one participant's entries in a ballot's section. Results read `answers`, not this. */
export const votes = pgTable(
  "votes",
  {
    id: uuid().primaryKey().defaultRandom(),
    ballotId: uuid()
      .notNull()
      .references(() => ballots.id, CASCADE),
    expertId: uuid()
      .notNull()
      .references(() => experts.id, CASCADE),
    /** It came after the close, and stands beside any that came in time. */
    late: boolean().notNull().default(false),
    entries: jsonb().$type<Record<string, Entry>>().notNull(),
    /** The keys whose reasons the facilitator held back. */
    held: jsonb().$type<string[]>().notNull().default([]),
  },
  (table) => [
    uniqueIndex().on(table.ballotId, table.expertId, table.late),
    index().on(table.expertId),
  ],
);

export type WorkshopRow = typeof workshops.$inferSelect;
export type BallotRow = typeof ballots.$inferSelect;
export type VoteRow = typeof votes.$inferSelect;
