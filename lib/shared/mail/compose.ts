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
}: {
  subject: string;
  before: string[];
  action: string;
  link: string;
  after: string;
}): ComposedMail {
  const paragraph = (text: string): string =>
    `<p>${escapeHtml(text).replace(/\r?\n/g, "<br>")}</p>`;
  const link = escapeHtml(address);
  const html = [
    '<!doctype html><html lang="en"><body style="font:16px/1.5 system-ui,sans-serif;max-width:36em">',
    ...before.map(paragraph),
    `<p><a href="${link}" style="display:inline-block;padding:12px 20px;border-radius:8px;background:#0b6470;color:#fff;text-decoration:none">${action}</a></p>`,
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

function describeDeadline(deadline: Date, timeZone: string): string {
  const moment = deadline.toLocaleString("en-GB", {
    dateStyle: "full",
    timeStyle: "short",
    timeZone,
  });
  return `Please answer by ${moment} (${timeZone.replaceAll("_", " ")} time).`;
}

function wording({ kind, title, facilitatorName, message, isOnControls }: Letter): {
  subject: string;
  lead: string[];
  action: string;
} {
  if (kind === "receipt") {
    const lead = [
      `Thank you. Your answers for “${title}” have been received.`,
      `Your receipt is ${message}.`,
    ];
    return { subject: `Received: ${title}`, lead, action: "See or print your answers" };
  }
  if (kind === "returned") {
    const lead = [
      `${facilitatorName} asks you to look again at some of your answers for “${title}”, and to submit them again.`,
      message,
    ];
    return { subject: `Please look again: ${title}`, lead, action: "Open your answers" };
  }
  if (kind === "reminder") {
    const lead = [
      `${facilitatorName} is still waiting for your judgement on “${title}”. Anything you have entered so far is kept.`,
      message,
    ];
    return { subject: `Reminder: ${title}`, lead, action: "Continue the questionnaire" };
  }
  const lead = [
    `${facilitatorName} invites you to give your judgement as an expert on “${title}”.`,
    isOnControls
      ? "This round asks how the risks would change with proposed controls in place."
      : "",
    message,
  ];
  return {
    subject: `Your judgement is asked for: ${title}`,
    lead,
    action: "Open your questionnaire",
  };
}

/** The same words as plain text and as HTML. Also fills the prepared mailto: link. */
export function composeMail(letter: Letter): ComposedMail {
  const { subject, lead, action } = wording(letter);
  const deadline =
    letter.deadline && letter.kind !== "receipt"
      ? describeDeadline(letter.deadline, letter.timeZone)
      : "";
  const before = [`Dear ${letter.expertName},`, ...lead, deadline].filter(Boolean);
  const after =
    "The link is yours alone, so please do not forward it. It needs no password, and works on a phone.";
  return layOut({ subject, before, action, link: letter.link, after });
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
