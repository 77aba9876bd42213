import type { MinutedItem, Minutes } from "@/lib/engine/review/minutes";
import {
  type Block,
  bullets,
  type Chapter,
  figures,
  note,
  paragraph,
  subheading,
  table,
  words,
} from "@/lib/files/report/blocks";
import { KIND_NAMES } from "@/lib/shared/additions";
import { count, list } from "@/lib/shared/text";
import type { ExportSource } from "./shared/export-source";

const MAX_NAMED = 100;

const SCOPE =
  "Votes were hidden until revealed, and are given without names. These minutes are as they stood when this report was made, and are not part of the result's fingerprint.";

function dayOf(moment: string): string {
  return new Date(moment).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
}

function timeOf(moment: string): string {
  return moment.slice(11, 16);
}

function whenText({ roundNumber, startedAt, endedAt }: Minutes): string {
  const start = `${timeOf(startedAt)} UTC on ${dayOf(startedAt)}`;
  if (!endedAt) return `It began at ${start}, in round ${roundNumber}, and has not ended.`;
  const endDay = dayOf(endedAt) === dayOf(startedAt) ? "" : ` on ${dayOf(endedAt)}`;
  return `It ran from ${start} until ${timeOf(endedAt)}${endDay}, in round ${roundNumber}.`;
}

function whoText({ attendees }: Minutes, hasNames: boolean): string {
  const names = attendees.map(({ name }) => name);
  const tookPart = `${count(names.length, "expert")} took part`;
  return hasNames ? `${tookPart}: ${list(names, MAX_NAMED)}.` : `${tookPart}.`;
}

function itemBlocks({ title, summary, questions, reasons, omitted }: MinutedItem): Block[] {
  const hasSecondVote = questions.some(({ last }) => last);
  const columns = [
    words("Question", 2.5),
    words(hasSecondVote ? "First vote" : "Votes", 4),
    words("Last vote", 4),
    figures("Changed", 1.2),
    words("Agreed", 2),
  ];
  const rows = questions.map(({ label, first, last, changed, agreed }) => [
    label,
    first,
    last,
    changed,
    agreed?.value ?? "",
  ]);
  const agreements = questions.flatMap(({ label, agreed }) => {
    if (!agreed) return [];
    const dissent = agreed.dissent && ` Dissent: “${agreed.dissent}”`;
    return `${label} was agreed as ${agreed.value}. Reason: “${agreed.reason}”${dissent}`;
  });
  return [
    subheading(title),
    paragraph(summary),
    ...table(columns, rows),
    ...agreements.map(paragraph),
    ...(reasons.length > 0 ? [note("Reasons shown to the room"), ...bullets(reasons)] : []),
    ...(omitted > 0
      ? [
          note(
            `${count(omitted, "more question or reason is", "more questions or reasons are")} in the study's archive.`,
          ),
        ]
      : []),
  ];
}

function minutesChapter(minutes: Minutes, hasNames: boolean): Chapter {
  const { startedAt, items, omitted, added } = minutes;
  const blocks = [
    paragraph(`${whenText(minutes)} ${whoText(minutes, hasNames)}`),
    note(SCOPE),
    ...items.flatMap(itemBlocks),
  ];
  if (omitted > 0)
    blocks.push(note(`The votes on ${count(omitted, "more item")} are in the study's archive.`));
  if (added.length > 0)
    blocks.push(
      subheading("Added in the workshop"),
      ...bullets(added.map(({ kind, name }) => `${KIND_NAMES[kind]}: ${name}`)),
    );
  return { title: `Minutes of the workshop on ${dayOf(startedAt)}`, blocks };
}

/** One for each workshop up to the result's round. */
export function minutesChapters({
  minutes = [],
  roundNumber,
  facilitator,
}: ExportSource): Chapter[] {
  return minutes
    .filter((workshop) => workshop.roundNumber <= roundNumber)
    .map((workshop) => minutesChapter(workshop, facilitator !== null));
}
