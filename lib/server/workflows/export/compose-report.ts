import type { Chapter, Report } from "@/lib/files/report/blocks";
import { agreedChapters } from "@/lib/methods/agreed-tables";
import { withControlChapters } from "@/lib/methods/control-chapters";
import { minutesChapters } from "@/lib/methods/minutes-chapters";
import { originChapters } from "@/lib/methods/origins";
import { familyFor } from "@/lib/methods/registry";
import {
  consistencyChapter,
  fingerprintChapter,
  panelChapter,
} from "@/lib/methods/report-chapters";
import { agreedSentences } from "@/lib/methods/shared/agreed";
import type { ExportSource } from "@/lib/methods/shared/export-source";

function chaptersOf(source: ExportSource): Chapter[] {
  const { report } = familyFor(source.model);
  return [
    ...withControlChapters(source, report.findings(source)),
    panelChapter(source),
    ...agreedChapters(source),
    ...originChapters(source),
    consistencyChapter(source),
    ...report.method(source),
    ...minutesChapters(source),
    fingerprintChapter(source),
  ];
}

/** What heads a draft. Without it, as in an anonymous export, the study file's title does. */
export interface Letterhead {
  title: string;
  purpose: string;
  documentNumber: string;
  logo: Buffer | null;
}

export function momentText(moment: Date | string): string {
  const text = new Date(moment).toLocaleString("en-GB", {
    dateStyle: "long",
    timeStyle: "short",
    timeZone: "UTC",
  });
  return `${text} UTC`;
}

export function numberFacts(documentNumber: string): Report["facts"] {
  return documentNumber ? [["Document", documentNumber]] : [];
}

/** A draft. Only a revision that has been signed is anything else. */
export function composeReport(source: ExportSource, letterhead?: Letterhead): Report {
  const { study, roundNumber, createdAt, facilitator, sha256 } = source;
  const documentNumber = letterhead?.documentNumber ?? "";
  return {
    title: letterhead?.title ?? study.title,
    purpose: letterhead?.purpose ?? study.description ?? "",
    logo: letterhead?.logo ?? undefined,
    header: { reference: documentNumber, status: "DRAFT, not approved", isDraft: true },
    facts: [
      ...numberFacts(documentNumber),
      ["Result", `Round ${roundNumber}, synthesised on ${momentText(createdAt)}`],
      ...agreedSentences(source.result).map((text): [string, string] => ["Basis", text]),
      facilitator ? ["Facilitator", facilitator] : ["Names", "Replaced throughout"],
      ["Fingerprint", sha256],
    ],
    footer: `Credence · fingerprint ${sha256.slice(0, 16)}`,
    createdAt,
    chapters: chaptersOf(source).map(({ title, blocks }, position) => ({
      title: `${position + 1}. ${title}`,
      blocks,
    })),
  };
}
