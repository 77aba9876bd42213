import { and, eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type AccountRow, accountMails, accounts } from "@/db/schema";
import { LINK_LIFE, newPasswordLink } from "@/lib/server/accounts/password-links";
import { type Delivery, deliveryOf, type Sent, send } from "@/lib/server/platform/mail/send";
import type { MailTransport } from "@/lib/server/platform/mail/transport";
import {
  type ComposedMail,
  composeAccountMail,
  composeRevisionMail,
} from "@/lib/shared/mail/compose";
import { revisionLetter } from "./revision-letter";

/** Undefined for a mail that is no longer needed. */
async function composerFor(
  tx: Database,
  { kind, revisionId }: typeof accountMails.$inferSelect,
  account: AccountRow,
  ownerName: string,
): Promise<(() => Promise<ComposedMail>) | undefined> {
  if (kind === "signature" || kind === "outcome") {
    const letter =
      revisionId && (await revisionLetter(tx, account, revisionId, kind === "signature"));
    return letter ? async () => composeRevisionMail(letter) : undefined;
  }
  if (kind === "invitation" && account.joinedAt) return undefined;
  return async () =>
    composeAccountMail({
      kind,
      // Outside this transaction, so that the link works by the time the mail arrives.
      link: await newPasswordLink(db(), account.id, kind),
      life: LINK_LIFE[kind],
      name: account.name,
      ownerName,
    });
}

/**
 * Like `deliverMail`, for mail to a facilitator. A link for a password is made only now, so the
 * queue holds none.
 */
export function deliverAccountMail(
  transport: MailTransport,
  id: string,
): Promise<Delivery | undefined> {
  return db().transaction(async (tx) => {
    const [mail] = await tx
      .select()
      .from(accountMails)
      .where(and(eq(accountMails.id, id), eq(accountMails.state, "queued")))
      .for("update");
    if (!mail) return undefined;
    const account = only(await tx.select().from(accounts).where(eq(accounts.id, mail.accountId)));
    const owner = only(
      await tx
        .select({ name: accounts.name, address: accounts.email })
        .from(accounts)
        .where(eq(accounts.role, "owner")),
    );
    const attempt = async (): Promise<Sent> => {
      const compose = account.disabledAt
        ? undefined
        : await composerFor(tx, mail, account, owner.name);
      if (!compose) return { state: "cancelled", reason: "It was no longer needed." };
      return send(tx, transport, {
        id,
        attempts: mail.attempts,
        onBehalfOf: owner,
        to: { name: account.name, address: account.email },
        compose,
      });
    };
    const sent = await attempt();
    await tx.update(accountMails).set(sent).where(eq(accountMails.id, id));
    return deliveryOf(sent);
  });
}
