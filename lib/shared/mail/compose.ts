import { DEFAULT_LANGUAGE, type Language, languageTag } from "@/lib/shared/i18n/languages";
import type { Translator } from "@/lib/shared/i18n/translator";

export interface Letter {
  kind: "invitation" | "reminder" | "returned" | "receipt";
  title: string;
  expertName: string;
  facilitatorName: string;
  /** The facilitator's own words, or a receipt's code. */
  message: string;
  link: string;
  deadline: Date | null;
  timeZone: string;
  /** The round asks what controls would change. */
  isOnControls?: boolean;
}

export interface ComposedMail {
  subject: string;
  text: string;
  html: string;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function layOut({
  subject,
  before,
  action,
  link: address,
  after,
  language = DEFAULT_LANGUAGE,
}: {
  subject: string;
  before: string[];
  action: string;
  link: string;
  after: string;
  language?: Language;
}): ComposedMail {
  const paragraph = (text: string): string =>
    `<p>${escapeHtml(text).replace(/\r?\n/g, "<br>")}</p>`;
  const link = escapeHtml(address);
  const html = [
    `<!doctype html><html lang="${languageTag(language)}"><body style="font:16px/1.5 system-ui,sans-serif;max-width:36em">`,
    ...before.map(paragraph),
    `<p><a href="${link}" style="display:inline-block;padding:12px 20px;border-radius:8px;background:#0b6470;color:#fff;text-decoration:none">${escapeHtml(action)}</a></p>`,
    `<p style="font-size:13px;word-break:break-all">${link}</p>`,
    paragraph(after),
    "</body></html>",
  ].join("\n");
  return {
    subject: subject.replace(/\s+/g, " "),
    text: [...before, `${action}:\n${address}`, after].join("\n\n"),
    html,
  };
}

function describeDeadline(deadline: Date, timeZone: string, t: Translator): string {
  return t("mail.deadline", {
    moment: t.date(deadline, { dateStyle: "full", timeStyle: "short", timeZone }),
    zone: timeZone.replaceAll("_", " "),
  });
}

/** The paragraphs after the one that says why the mail has come. Some may be empty. */
function detailsOf(letter: Letter, t: Translator): string[] {
  const { kind, message, deadline, timeZone, isOnControls } = letter;
  if (kind === "receipt") return [t("mail.receiptCode", { code: message })];
  return [
    kind === "invitation" && isOnControls ? t("mail.onControls") : "",
    message,
    deadline ? describeDeadline(deadline, timeZone, t) : "",
  ];
}

/** The same words as plain text and as HTML. Also fills the prepared mailto: link. */
export function composeMail(letter: Letter, t: Translator): ComposedMail {
  const { kind, title, link } = letter;
  const before = [
    t("mail.greeting", { name: letter.expertName }),
    t(`mail.${kind}Lead`, { title, facilitator: letter.facilitatorName }),
    ...detailsOf(letter, t),
  ];
  return layOut({
    subject: t(`mail.${kind}Subject`, { title }),
    before: before.filter(Boolean),
    action: t(`mail.${kind}Action`),
    link,
    after: t("mail.privateLink"),
    language: t.language,
  });
}

export function composeAccountMail({
  kind,
  name,
  ownerName,
  link,
  life,
}: {
  kind: "invitation" | "reset";
  name: string;
  ownerName: string;
  link: string;
  life: string;
}): ComposedMail {
  const [subject, lead] =
    kind === "invitation"
      ? [
          "You are invited to Credence",
          `${ownerName} invites you to run studies in Credence, a tool for expert judgement in safety assessment.`,
        ]
      : [
          "Reset your Credence password",
          "Someone asked to reset your password. If it was not you, ignore this mail, and nothing changes.",
        ];
  return layOut({
    subject,
    before: [`Dear ${name},`, lead],
    action: "Choose a password",
    link,
    after: `The link works once, within ${life}.`,
  });
}

export interface RevisionLetter {
  kind: "review" | "approve" | "approved" | "sent-back";
  name: string;
  title: string;
  number: number;
  link: string;
}

const REVISION_WORDING = {
  review: { subject: "Please review", news: "waits for your review" },
  approve: { subject: "Please approve", news: "waits for your approval" },
  approved: { subject: "Approved", news: "has been approved" },
  "sent-back": { subject: "Sent back", news: "has been sent back with a comment" },
};

export function composeRevisionMail({
  kind,
  name,
  title,
  number,
  link,
}: RevisionLetter): ComposedMail {
  const { subject, news } = REVISION_WORDING[kind];
  return layOut({
    subject: `${subject}: ${title}, revision ${number}`,
    before: [`Dear ${name},`, `Revision ${number} of the report “${title}” ${news}.`],
    action: "Open the report",
    link,
    after: "Sign in with your own account to open it.",
  });
}
