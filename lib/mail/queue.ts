import type { Database } from "@/db/client";
import { type MailRow, mails } from "@/db/schema";
import { addJob } from "@/lib/jobs/add-job";

export const SEND_MAIL = "send-mail";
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
  for (const { id } of await tx.insert(mails).values(rows).returning({ id: mails.id })) await addJob(tx, SEND_MAIL, id);
}
