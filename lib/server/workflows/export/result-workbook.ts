import { METHOD_NAMES } from "@/lib/engine/methods/methods";
import { RANDOM_INDEX_NAMES } from "@/lib/engine/pairwise/consistency";
import { SCHEME_NAMES } from "@/lib/engine/panel/weighting";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { tableSheets, textCell, type WorkSheet, writeXlsx } from "@/lib/files/sheets/write-xlsx";
import { agreedTables } from "@/lib/methods/agreed-tables";
import { appraisalOf, controlAnalysisIn } from "@/lib/methods/appraisal";
import { conclusionOf } from "@/lib/methods/conclusion";
import { controlTables } from "@/lib/methods/control-tables";
import { omissions } from "@/lib/methods/omissions";
import { originTables } from "@/lib/methods/origins";
import { familyFor } from "@/lib/methods/registry";
import { agreedSentences } from "@/lib/methods/shared/agreed";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { tidyAnswers } from "@/lib/methods/shared/tables/tidy-answers";
import { provenance } from "@/lib/methods/shared/wording";
import { panelTable } from "@/lib/methods/tables";

function aboutRows(source: ExportSource): [string, string][] {
  const { study, result, roundNumber, createdAt, sha256 } = source;
  const view = appraisalOf(source);
  return [
    ["Study", study.title],
    ["Conclusion", conclusionOf(source).join(" ")],
    [
      "Result",
      `Round ${roundNumber}, synthesised ${createdAt.toISOString()}, engine ${result.engineVersion}`,
    ],
    ["Method", METHOD_NAMES[result.method]],
    ["Expert weights", SCHEME_NAMES[result.weighting]],
    [
      "Consistency",
      `Threshold ${result.settings.consistencyThreshold}, with ${RANDOM_INDEX_NAMES[result.settings.randomIndex]}`,
    ],
    ...[
      ...agreedSentences(result),
      ...omissions(source),
      ...provenance(source, source.experts.length),
      ...result.warnings.map(({ message }) => message),
      ...(view?.isCosted ? [view.terms] : []),
      ...(view?.warnings ?? []),
    ].map((line): [string, string] => ["Note", line]),
    ["SHA-256 of the study file", sha256],
  ];
}

function aboutSheet(source: ExportSource): WorkSheet {
  return {
    name: "About",
    widths: [26, 100],
    rows: aboutRows(source).map(([label, value]) => [
      textCell(label, { fontWeight: "bold" }),
      textCell(value, {
        wrap: true,
        height: Math.min(400, 2 + 13 * Math.ceil(value.length / 100)),
      }),
    ]),
  };
}

/** The tidy table, with "expert_id" as "Expert id". Headings of one letter stay as they are. */
function answersTable(source: ExportSource): Cell[][] {
  const [headings = [], ...answers] = tidyAnswers(source);
  const readable = headings.map((heading) =>
    String(heading)
      .replaceAll("_", " ")
      .replace(/^.(?=.)/, (first) => first.toUpperCase()),
  );
  return [readable, ...answers];
}

export function writeResultWorkbook(source: ExportSource): Promise<Buffer> {
  const { first, afterPanel, afterAnswers } = familyFor(source.model).exports.sheets(source);
  const tables = [
    ...first,
    ...controlTables(source, controlAnalysisIn(source)),
    { name: "Panel", rows: panelTable(source) },
    ...afterPanel,
    { name: "Answers", rows: answersTable(source) },
    ...afterAnswers,
    ...agreedTables(source),
    ...originTables(source),
  ];
  return writeXlsx([
    ...tables.flatMap(({ name, rows }) => tableSheets(name, rows)),
    aboutSheet(source),
  ]);
}
