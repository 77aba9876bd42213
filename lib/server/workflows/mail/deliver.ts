import { and, eq, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { accounts, experts, type MailRow, mails, rounds, studies } from "@/db/schema";
import { expertLink } from "@/lib/server/panel/link";
import { type Delivery, deliveryOf, type Sent, send } from "@/lib/server/platform/mail/send";
import type { MailTransport } from "@/lib/server/platform/mail/transport";
import { findResponse } from "@/lib/server/responses/queries";
import { isOnControls } from "@/lib/server/rounds/sections";
import { translateFor } from "@/lib/server/translations/stored";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { languageOfExpert } from "@/lib/shared/i18n/languages";
import { composeMail } from "@/lib/shared/mail/compose";

type Progress = Sent & Partial<Pick<MailRow, "address" | "linkVersion">>;

/**
 * Makes one attempt at a queued mail and records how it went. Returns "queued" if its job should
 * run again. The row stays locked meanwhile, so that two workers never send the same mail.
 */
export function deliverMail(transport: MailTransport, id: string): Promise<Delivery | undefined> {
  return db().transaction(async (tx) => {
    const [mail] = await tx
      .select()
      .from(mails)
      .where(and(eq(mails.id, id), eq(mails.state, "queued")))
      .for("update");
    if (!mail) return undefined;
    const progress = await attempt(tx, transport, mail);
    await tx
      .update(mails)
      .set({ ...progress, updatedAt: sql`clock_timestamp()` })
      .where(eq(mails.id, id));
    return deliveryOf(progress);
  });
}

async function attempt(tx: Database, transport: MailTransport, mail: MailRow): Promise<Progress> {
  const { expert, round, title, facilitator } = only(
    await tx
      .select({
        expert: experts,
        round: rounds,
        title: studies.title,
        facilitator: { name: accounts.name, address: accounts.email },
      })
      .from(experts)
      .innerJoin(rounds, eq(rounds.id, mail.roundId))
      .innerJoin(studies, eq(studies.id, experts.studyId))
      .innerJoin(accounts, eq(accounts.id, studies.ownerId))
      .where(eq(experts.id, mail.expertId)),
  );
  if (!expert.email) return { state: "cancelled", reason: "The expert's address was removed." };
  if (mail.kind !== "receipt") {
    if (round.closedAt) return { state: "cancelled", reason: "The round closed first." };
    if ((await findResponse(tx, round, expert))?.submittedAt)
      return { state: "cancelled", reason: "The expert submitted first." };
  }

  const language = languageOfExpert(expert);
  const translate = await translateFor(tx, expert.studyId, language);
  const sent = await send(tx, transport, {
    id: mail.id,
    attempts: mail.attempts,
    onBehalfOf: facilitator,
    to: { name: expert.name, address: expert.email },
    compose: () =>
      composeMail(
        {
          kind: mail.kind,
          message: mail.message,
          title: translate(title),
          deadline: round.deadline,
          isOnControls: isOnControls(round),
          expertName: expert.name,
          facilitatorName: facilitator.name,
          link: expertLink(expert),
          timeZone: expert.timeZone ?? round.timeZone ?? "UTC",
        },
        translatorFor(language),
      ),
  });
  return { ...sent, address: expert.email, linkVersion: expert.linkVersion };
}
