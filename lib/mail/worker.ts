import { and, eq, isNull, lte, sql } from "drizzle-orm";
import { Logger, run } from "graphile-worker";
import { createTransport } from "nodemailer";
import { db } from "@/db/client";
import { mails, rounds } from "@/db/schema";
import { requiredSetting } from "@/lib/server/environment";
import { deliverMail } from "./deliver";
import { addJob, REMIND_ROUND, SEND_MAIL } from "./queue";
import { remindBeforeDeadline } from "./reminders";

const RETRY = "The mail will be tried again.";
const PATIENCE_MS = 30_000;

const idIn = (payload: unknown): string => (payload as { id: string }).id;

/** Starts sending queued mail, and returns the function that stops it. */
export async function startMailWorker(databaseUrl: string): Promise<() => Promise<void>> {
  const transport = createTransport({
    url: requiredSetting("SMTP_URL"),
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
  });
  await requeueUnfinished();
  const runner = await run({
    connectionString: databaseUrl,
    concurrency: 2,
    maxPoolSize: 4,
    pollInterval: 1_000,
    noHandleSignals: true,
    crontab: "",
    // A refusal is shown on the panel page; the log keeps to faults.
    logger: new Logger(
      () => (level, message) => level === "error" && !message.includes(RETRY) && console.error(message),
    ),
    taskList: {
      [SEND_MAIL]: async (payload) => {
        if ((await deliverMail(transport, idIn(payload))) === "queued") throw new Error(RETRY);
      },
      [REMIND_ROUND]: (payload) => remindBeforeDeadline(idIn(payload)),
    },
  });
  return async () => {
    await runner.stop();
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
