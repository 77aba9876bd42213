import type { Chapter, Report } from "@/lib/files/report/blocks";
import { withControlChapters } from "@/lib/methods/control-chapters";
import { familyFor } from "@/lib/methods/registry";
import {
  consistencyChapter,
  fingerprintChapter,
  panelChapter,
} from "@/lib/methods/report-chapters";
import type { ExportSource } from "@/lib/methods/shared/export-source";

function chaptersOf(source: ExportSource): Chapter[] {
  const { report } = familyFor(source.model);
  return [
    ...withControlChapters(source, report.findings(source)),
    panelChapter(source),
    consistencyChapter(source),
    ...report.method(source),
    fingerprintChapter(source),
  ];
}

export function composeReport(source: ExportSource): Report {
  const { study, roundNumber, createdAt, facilitator, sha256 } = source;
  const made = createdAt.toLocaleString("en-GB", {
    dateStyle: "long",
    timeStyle: "short",
    timeZone: "UTC",
  });
  return {
    title: study.title,
    purpose: study.description ?? "",
    facts: [
      ["Result", `Round ${roundNumber}, synthesised on ${made} UTC`],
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
