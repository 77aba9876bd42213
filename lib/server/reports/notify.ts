import type { Database } from "@/db/client";
import type { Signature } from "@/db/schema";
import { queueAccountMail } from "@/lib/server/mail/queue";
import { mailServerUrl } from "@/lib/server/platform/environment";
import type { StudyAccess } from "@/lib/server/studies/access";

/** Mails these signers where mail is set up, but never the one who has just acted. */
export async function notifySigners(
  tx: Database,
  { account }: StudyAccess,
  revisionId: string,
  kind: "signature" | "outcome",
  signers: readonly Signature[],
): Promise<void> {
  if (!mailServerUrl()) return;
  for (const { accountId } of signers) {
    if (accountId && accountId !== account.id)
      await queueAccountMail(tx, accountId, kind, revisionId);
  }
}
