import { sql } from "drizzle-orm";
import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Appraisal, Control } from "@/lib/engine/controls/model";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import type { Minutes } from "@/lib/engine/review/minutes";
import { bytes, CASCADE, ZONED } from "./columns";
import { results } from "./results";
import { studies } from "./studies";

/** What heads a study's report. A study that has set neither has no row. */
export const reportSettings = pgTable("report_settings", {
  studyId: uuid()
    .primaryKey()
    .references(() => studies.id, CASCADE),
  documentNumber: text().notNull().default(""),
  /** A PNG that the server drew from the upload. */
  logo: bytes(),
});

/** All that a report says beyond its result, as it stood when the report was sent for review. */
export interface ReportSnapshot {
  title: string;
  purpose: string;
  documentNumber: string;
  facilitator: string;
  verdicts: {
    thresholds: Thresholds | null;
    decisions: Record<string, string>;
    acceptances?: Record<string, { reason: string; by: string; at: string }>;
    controls?: Control[];
    appraisal?: Appraisal;
  };
  minutes?: Minutes[];
}

export interface Signature {
  /** Null in an imported revision. */
  accountId: string | null;
  /** As it was when they signed, so that no later change to the account alters it. */
  name: string;
  role: "preparer" | "reviewer" | "approver";
  state: "waiting" | "signed" | "sent-back";
  at: string | null;
  comment: string;
}

/** When an expert was erased from a revision, and the hashes that it had until then. */
export interface Erasure {
  at: string;
  fingerprint: string;
  pdfSha256: string | null;
  docxSha256: string | null;
}

/** Each time that a report was sent for review. Once approved, only an erasure changes it. */
export const revisions = pgTable(
  "revisions",
  {
    id: uuid().primaryKey().defaultRandom(),
    studyId: uuid()
      .notNull()
      .references(() => studies.id, CASCADE),
    resultId: uuid()
      .notNull()
      .references(() => results.id, CASCADE),
    /** One more than the last approved, so a revision that is sent again keeps its number. */
    number: integer().notNull(),
    state: text({ enum: ["in-review", "approved", "sent-back", "withdrawn"] }).notNull(),
    snapshot: jsonb().$type<ReportSnapshot>().notNull(),
    logo: bytes(),
    note: text().notNull(),
    /** Since the revision before, in sentences. */
    changes: jsonb().$type<string[]>().notNull(),
    signatures: jsonb().$type<Signature[]>().notNull(),
    /** Gzipped JSON, kept until the files are made, so that an upgrade cannot reword a review. */
    chapters: bytes(),
    /** These four are set together, just after the approval or an erasure. */
    pdf: bytes(),
    pdfSha256: text(),
    docx: bytes(),
    docxSha256: text(),
    erasures: jsonb().$type<Erasure[]>().notNull().default([]),
    /** It came in an archive, so nobody signed it under a sign-in here. */
    imported: boolean().notNull().default(false),
    sentAt: timestamp(ZONED).notNull(),
    closedAt: timestamp(ZONED),
  },
  (table) => [
    index().on(table.studyId),
    uniqueIndex("one_revision_in_review")
      .on(table.studyId)
      .where(sql`${table.state} = 'in-review'`),
    uniqueIndex("one_approval_of_a_revision")
      .on(table.studyId, table.number)
      .where(sql`${table.state} = 'approved'`),
  ],
);

export type RevisionRow = typeof revisions.$inferSelect;
