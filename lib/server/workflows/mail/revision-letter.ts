import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type AccountRow, revisions } from "@/db/schema";
import { publicUrl } from "@/lib/server/platform/environment";
import { whoseTurn } from "@/lib/server/reports/turns";
import { findStudyAccess } from "@/lib/server/studies/access";
import type { RevisionLetter } from "@/lib/shared/mail/compose";

/** Undefined where there is no longer anything to tell them, or they may no longer see it. */
export async function revisionLetter(
  tx: Database,
  account: AccountRow,
  revisionId: string,
  asksToSign: boolean,
): Promise<RevisionLetter | undefined> {
  const { studyId, number, state, snapshot, signatures } = only(
    await tx
      .select({
        studyId: revisions.studyId,
        number: revisions.number,
        state: revisions.state,
        snapshot: revisions.snapshot,
        signatures: revisions.signatures,
      })
      .from(revisions)
      .where(eq(revisions.id, revisionId)),
  );
  if (!(await findStudyAccess(account, { study: studyId }))) return undefined;
  const letter = {
    name: account.name,
    title: snapshot.title,
    number,
    link: `${publicUrl()}/studies/${studyId}/report`,
  };
  if (!asksToSign) return { ...letter, kind: state === "approved" ? "approved" : "sent-back" };
  const own = whoseTurn(signatures).find(({ accountId }) => accountId === account.id);
  if (state !== "in-review" || !own) return undefined;
  return { ...letter, kind: own.role === "reviewer" ? "review" : "approve" };
}
