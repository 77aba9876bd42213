import { and, eq, isNull, lte, sql } from "drizzle-orm";
import { createTransport } from "nodemailer";
import { db } from "@/db/client";
import { mails, rounds } from "@/db/schema";
import { addJob } from "@/lib/jobs/add-job";
import { runJobs, TryAgain } from "@/lib/jobs/run-jobs";
import { requiredSetting } from "@/lib/server/environment";
import { deliverMail } from "./deliver";
import { REMIND_ROUND, SEND_MAIL } from "./queue";
import { remindBeforeDeadline } from "./reminders";

const PATIENCE_MS = 30_000;

/** Starts sending queued mail, and returns the function that stops it. */
export async function startMailWorker(databaseUrl: string): Promise<() => Promise<void>> {
  const transport = createTransport({
    url: requiredSetting("SMTP_URL"),
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
  });
  await requeueUnfinished();
  const stop = await runJobs(databaseUrl, 2, {
    [SEND_MAIL]: async (id) => {
      if ((await deliverMail(transport, id)) === "queued") throw new TryAgain();
    },
    [REMIND_ROUND]: remindBeforeDeadline,
  });
  return async () => {
    await stop();
    transport.close();
  };
}

/** A job that a killed worker held stays locked for four hours. Both tasks are safe to run twice, so add them again. */
async function requeueUnfinished(): Promise<void> {
  for (const { id } of await db().select({ id: mails.id }).from(mails).where(eq(mails.state, "queued")))
    await addJob(db(), SEND_MAIL, id);
  const due = and(isNull(rounds.closedAt), lte(rounds.remindAt, sql`now()`));
  for (const { id } of await db().select({ id: rounds.id }).from(rounds).where(due))
    await addJob(db(), REMIND_ROUND, id);
}
