import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type MailRow, mails } from "@/db/schema";

export const SEND_MAIL = "send-mail";
export const REMIND_ROUND = "remind-round";

/** With graphile-worker's back-off of eⁿ seconds, ten attempts span about three and a half hours. */
export const MOST_ATTEMPTS = 10;

/** Adds a job through SQL, so that it commits with its cause. A waiting job for the same row is replaced. */
export async function addJob(tx: Database, task: string, id: string, runAt?: Date): Promise<void> {
  await tx.execute(sql`
    select graphile_worker.add_job(
      ${task}::text, json_build_object('id', ${id}::text), job_key => ${`${task}:${id}`}::text,
      run_at => ${runAt?.toISOString() ?? null}::timestamptz, max_attempts => ${MOST_ATTEMPTS}::int)`);
}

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
