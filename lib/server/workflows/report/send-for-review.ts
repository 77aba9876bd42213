import { and, eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { auditEvents, revisions, type Signature } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { notifySigners } from "@/lib/server/reports/notify";
import { type Revision, readRevisions } from "@/lib/server/reports/queries";
import { nameSigners } from "@/lib/server/reports/signers";
import { presentContent, type ReportContent } from "@/lib/server/reports/snapshot";
import { whoseTurn } from "@/lib/server/reports/turns";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { currentRound } from "@/lib/server/rounds/queries";
import { changeStudy, findStudyAccess, type StudyAccess } from "@/lib/server/studies/access";
import { type ReviewRequest, reviewRequestSchema } from "@/lib/shared/forms/report";
import { type Edition, listChanges } from "./changes";
import { composeBody, openRevisionSource, packBody } from "./revision-body";

const CHANGED_MEANWHILE = "The study changed while the report was being made. Send it again.";

function countErasures(tx: Database, studyId: string): Promise<number> {
  return tx.$count(
    auditEvents,
    and(eq(auditEvents.studyId, studyId), eq(auditEvents.action, "expert.erased")),
  );
}

/** Refuses while another is in review. */
async function lastApproved(tx: Database, studyId: string): Promise<Revision | undefined> {
  const all = await readRevisions(tx, studyId);
  const open = all.find(({ state }) => state === "in-review");
  if (open) throw new Refusal(`Revision ${open.number} is already in review. Withdraw it first.`);
  return all.find(({ state }) => state === "approved");
}

async function refuseIfOutOfDate(access: StudyAccess, resultId: string): Promise<void> {
  const [round, latest] = await Promise.all([currentRound(access), findResult(access)]);
  if (latest?.id !== resultId)
    throw new Refusal("There is a newer result. Reload the page, and read its draft first.");
  if (!round || (await needsSynthesis(access, round, latest)))
    throw new Refusal("The result is out of date. Synthesise again, and then send it.");
}

async function editionOf(access: StudyAccess, { id, resultId }: Revision): Promise<Edition> {
  const content: ReportContent = only(
    await db()
      .select({ snapshot: revisions.snapshot, logo: revisions.logo })
      .from(revisions)
      .where(eq(revisions.id, id)),
  );
  return { ...content, source: await openRevisionSource(access, resultId, content.snapshot) };
}

/**
 * Fixes the report of the latest result as the next revision, and asks for signatures. Returns its
 * id. The report is composed before the study is locked.
 */
export async function sendForReview(
  given: StudyAccess,
  resultId: string,
  input: ReviewRequest,
): Promise<string> {
  const request = accept(reviewRequestSchema, input);
  const studyId = given.study.id;
  const erasures = await countErasures(db(), studyId);
  // This may have waited for its thread.
  const access = await findStudyAccess(given.account, { study: studyId });
  if (!access) throw new Refusal(CHANGED_MEANWHILE);
  const previous = await lastApproved(db(), studyId);
  await refuseIfOutOfDate(access, resultId);

  const content = await presentContent(access);
  const source = await openRevisionSource(access, resultId, content.snapshot);
  const chapters = await packBody(composeBody(source));
  const changes = previous
    ? listChanges(await editionOf(access, previous), { ...content, source })
    : [];

  return changeStudy(access, async (tx, study) => {
    // What was read before an erasure would bring the name back.
    const wasErasedFrom = (await countErasures(tx, studyId)) !== erasures;
    if (wasErasedFrom || (await lastApproved(tx, studyId))?.id !== previous?.id)
      throw new Refusal(CHANGED_MEANWHILE);
    const sentAt = new Date();
    const preparer: Signature = {
      accountId: access.account.id,
      name: access.account.name,
      role: "preparer",
      state: "signed",
      at: sentAt.toISOString(),
      comment: "",
    };
    const signatures = [preparer, ...(await nameSigners(tx, access, study, request))];
    const number = (previous?.number ?? 0) + 1;
    const { id } = only(
      await tx
        .insert(revisions)
        .values({
          ...content,
          studyId,
          resultId,
          number,
          state: "in-review",
          note: request.note,
          changes,
          signatures,
          chapters,
          sentAt,
        })
        .returning({ id: revisions.id }),
    );
    await recordEvent(tx, access.actor, "revision.sent", {
      revision: number,
      sha256: source.sha256,
    });
    await notifySigners(tx, access, id, "signature", whoseTurn(signatures));
    return id;
  });
}
