import { and, eq } from "drizzle-orm";
import { afterAll, expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { mails } from "@/db/schema";
import { updateExpert } from "@/lib/server/panel/mutations";
import { openTransport } from "@/lib/server/platform/mail/transport";
import { viewProposingSetup } from "@/lib/server/proposals/invitations";
import { submitResponse } from "@/lib/server/responses/submit";
import { sendBack } from "@/lib/server/review/mutations";
import { setDeadline } from "@/lib/server/rounds/mutations";
import { deliverMail } from "@/lib/server/workflows/mail/deliver";
import { mailExperts } from "@/lib/server/workflows/mail/mail-experts";
import { startMailServer } from "../../support/mail-server";
import { seedStudy } from "../../support/studies";
import { translate } from "../../support/translations";

const smtp = await startMailServer();
vi.stubEnv("SMTP_URL", smtp.url);
const transport = openTransport(smtp.url);
afterAll(smtp.stop);

async function delivered(expert) {
  const isWaiting = and(eq(mails.expertId, expert.id), eq(mails.state, "queued"));
  for (const { id } of await db().select().from(mails).where(isWaiting))
    await deliverMail(transport, id);
  return smtp.to(expert.email).at(-1);
}

const inviteIn = ({ access }, { id, name, email }, invitationLanguage) =>
  updateExpert(access, id, { name, email, weight: 1, invitationLanguage });

const send = ({ access, round, experts }, kind) =>
  mailExperts(access, round.id, { kind, message: "", experts: experts.map(({ id }) => id) });

test("mail is in the language that the facilitator set, until the expert has their own", async () => {
  const study = await seedStudy({ title: "Pumps" });
  const [one, two] = study.experts;
  await setDeadline(study.access, study.round.id, {
    at: "2099-03-02T16:00:00Z",
    timeZone: "Europe/Berlin",
  });
  await translate(study.access, "de", { Pumps: "Pumpen" });
  await inviteIn(study, one, "de");

  await send(study, "invitation");
  const invitation = await delivered(one);
  expect(invitation.subject).toBe("Ihre Einschätzung ist gefragt: Pumpen");
  expect(invitation.text).toContain("Montag, 2. März 2099 um 17:00");
  expect(invitation.html).toContain('<html lang="de">');
  expect((await delivered(two)).subject).toBe("Your judgement is asked for: Pumps");
  await send(study, "reminder");
  expect((await delivered(one)).subject).toBe("Erinnerung: Pumpen");
  const [{ mailto }] = (await viewProposingSetup(study.access)).invitations;
  expect(decodeURIComponent(mailto)).toContain("„Pumpen“");

  await one.answerAll();
  const { receipt } = await submitResponse(one.token, { round: study.round.id, language: "zh" });
  expect((await delivered(one)).text).toContain(`您的回执号是 ${receipt}。`);
  await inviteIn(study, one, "es");
  await sendBack(study.access, one.id, { note: "The seal.", questions: [] });
  const returned = await delivered(one);
  expect(returned.subject).toBe("请再看一下：Pumps");
  expect(returned.text).toContain("2099年3月2日");
});

test("a translated title stays text, in the headers and in the body", async () => {
  const study = await seedStudy({ title: "Pumps", experts: 1 });
  const [expert] = study.experts;
  await translate(study.access, "es", { Pumps: "<b>{x}</b>\r\nBcc: other@example.org" });
  await inviteIn(study, expert, "es");
  await send(study, "invitation");
  const { subject, recipients, bcc, html } = await delivered(expert);
  expect(subject).toBe("Le pedimos su valoración: <b>{x}</b> Bcc: other@example.org");
  expect([recipients, bcc]).toEqual([[expert.email], undefined]);
  expect(html).not.toContain("<b>");
});
