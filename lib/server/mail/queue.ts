import type { Database } from "@/db/client";
import { accountMails, type MailRow, mails } from "@/db/schema";
import { addJob } from "@/lib/server/platform/jobs/add-job";

export const SEND_MAIL = "send-mail";
export const SEND_ACCOUNT_MAIL = "send-account-mail";
export const REMIND_ROUND = "remind-round";

export async function queueMails(
  tx: Database,
  roundId: string,
  expertIds: string[],
  kind: MailRow["kind"],
  message = "",
): Promise<void> {
  if (expertIds.length === 0) return;
  const rows = expertIds.map((expertId) => ({ roundId, expertId, kind, message }));
  for (const { id } of await tx.insert(mails).values(rows).returning({ id: mails.id }))
    await addJob(tx, SEND_MAIL, id);
}

export async function queueAccountMail(
  tx: Database,
  accountId: string,
  kind: typeof accountMails.$inferSelect.kind,
  revisionId?: string,
): Promise<void> {
  const mail = { accountId, kind, revisionId };
  for (const { id } of await tx.insert(accountMails).values(mail).returning())
    await addJob(tx, SEND_ACCOUNT_MAIL, id);
}
