import { and, desc, eq, inArray, or, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type RevisionRow, results, revisions, studies, studyMembers } from "@/db/schema";
import type { Account } from "@/lib/server/accounts/sign-ins";
import type { StudyAccess } from "@/lib/server/studies/access";
import { whoseTurn } from "./turns";

export type { Signature } from "@/db/schema";

/** A revision without its content and files. */
export interface Revision
  extends Omit<RevisionRow, "studyId" | "snapshot" | "logo" | "chapters" | "pdf" | "docx"> {
  /** Its result's. */
  fingerprint: string;
}

export interface AwaitedSignature {
  studyId: string;
  title: string;
  number: number;
  role: "review" | "approval";
}

/** Newest first. That does not rest on times alone, since imported ones are by another clock. */
export function readRevisions(tx: Database, studyId: string): Promise<Revision[]> {
  return tx
    .select({
      id: revisions.id,
      resultId: revisions.resultId,
      number: revisions.number,
      state: revisions.state,
      note: revisions.note,
      changes: revisions.changes,
      signatures: revisions.signatures,
      pdfSha256: revisions.pdfSha256,
      docxSha256: revisions.docxSha256,
      erasures: revisions.erasures,
      imported: revisions.imported,
      sentAt: revisions.sentAt,
      closedAt: revisions.closedAt,
      fingerprint: results.sha256,
    })
    .from(revisions)
    .innerJoin(results, eq(results.id, revisions.resultId))
    .where(eq(revisions.studyId, studyId))
    .orderBy(
      desc(revisions.number),
      desc(inArray(revisions.state, ["in-review", "approved"])),
      desc(revisions.sentAt),
    );
}

export function listRevisions({ study }: StudyAccess): Promise<Revision[]> {
  return readRevisions(db(), study.id);
}

export function countApprovedRevisions({ study }: StudyAccess): Promise<number> {
  return db().$count(
    revisions,
    and(eq(revisions.studyId, study.id), eq(revisions.state, "approved")),
  );
}

/** The revisions that this account can sign now, in studies that it can still see. */
export async function awaitedSignatures(account: Account): Promise<AwaitedSignature[]> {
  const shared = db()
    .select({ id: studyMembers.studyId })
    .from(studyMembers)
    .where(eq(studyMembers.accountId, account.id));
  const inReview = await db()
    .select({
      studyId: revisions.studyId,
      title: sql<string>`${revisions.snapshot} ->> 'title'`,
      number: revisions.number,
      signatures: revisions.signatures,
    })
    .from(revisions)
    .innerJoin(studies, eq(studies.id, revisions.studyId))
    .where(
      and(
        eq(revisions.state, "in-review"),
        or(eq(studies.ownerId, account.id), inArray(studies.id, shared)),
      ),
    )
    .orderBy(revisions.sentAt);
  return inReview.flatMap(({ signatures, ...revision }) =>
    whoseTurn(signatures)
      .filter(({ accountId }) => accountId === account.id)
      .map(({ role }) => ({ ...revision, role: role === "reviewer" ? "review" : "approval" })),
  );
}
