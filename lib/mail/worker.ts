import { and, eq, isNull, lte, sql } from "drizzle-orm";
import { createTransport } from "nodemailer";
import { type Database, db } from "@/db/client";
import { accountMails, mails, rounds } from "@/db/schema";
import { runJobs, TryAgain } from "@/lib/jobs/run-jobs";
import { requiredSetting } from "@/lib/server/environment";
import { deliverMail } from "./deliver";
import { deliverAccountMail } from "./deliver-to-account";
import { REMIND_ROUND, SEND_ACCOUNT_MAIL, SEND_MAIL } from "./queue";
import { remindBeforeDeadline } from "./reminders";

const PATIENCE_MS = 30_000;

/** A worker locks the row of the mail that it is sending, so one that is not locked is in nobody's hands. */
function unsent(table: typeof mails | typeof accountMails): (database: Database) => Promise<{ id: string }[]> {
  return (database) =>
    database
      .select({ id: table.id })
      .from(table)
      .where(eq(table.state, "queued"))
      .for("key share", { skipLocked: true });
}

/** Starts sending queued mail, and returns the function that stops it. */
export async function startMailWorker(databaseUrl: string): Promise<() => Promise<void>> {
  const transport = createTransport({
    url: requiredSetting("SMTP_URL"),
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
  });
  const sending =
    (deliver: typeof deliverMail) =>
    async (id: string): Promise<void> => {
      if ((await deliver(transport, id)) === "queued") throw new TryAgain();
    };
  const stop = await runJobs(databaseUrl, 2, {
    [SEND_MAIL]: { run: sending(deliverMail), waiting: unsent(mails) },
    [SEND_ACCOUNT_MAIL]: { run: sending(deliverAccountMail), waiting: unsent(accountMails) },
    [REMIND_ROUND]: {
      run: remindBeforeDeadline,
      waiting: () =>
        db()
          .select({ id: rounds.id })
          .from(rounds)
          .where(and(isNull(rounds.closedAt), lte(rounds.remindAt, sql`now()`))),
    },
  });
  return async () => {
    await stop();
    transport.close();
  };
}
