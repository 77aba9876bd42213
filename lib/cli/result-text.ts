import type { Analysis } from "@/lib/engine/methods/methods";
import { lookUp } from "@/lib/engine/validation/fields";
import { toCsv } from "@/lib/files/sheets/write-csv";
import { trustSummary } from "@/lib/methods/analysis-wording";
import { appraisalOf } from "@/lib/methods/appraisal";
import { controlTables } from "@/lib/methods/control-tables";
import { omissions } from "@/lib/methods/omissions";
import { familyFor } from "@/lib/methods/registry";
import { agreedSentences } from "@/lib/methods/shared/agreed";
import { printedSections } from "@/lib/methods/shared/appraisal/printout";
import type { PanelResult } from "@/lib/methods/shared/stored-result";
import { printable } from "./files";

/** Lines in which the columns of words are aligned left, and the others right. */
function aligned(table: string[][], firstWords: number, lastWords = firstWords): string[] {
  const rows = table.map((row) => row.map(printable));
  const widths =
    rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const pad = (cell: string, column: number): string =>
    column >= firstWords && column <= lastWords
      ? cell.padEnd(widths[column] ?? 0)
      : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** The experts' weights, unless they are all the same. */
function expertTables({ experts, result }: PanelResult): string[][] {
  const rows = experts.map(({ id, name }) => [
    name,
    (lookUp(result.experts, id)?.weight ?? 0).toFixed(3),
  ]);
  const areEqual = rows.every(([, weight]) => weight === rows[0]?.[1]);
  return areEqual ? [] : [aligned([["Expert", "Weight"], ...rows], 0)];
}

function controlParagraphs(source: PanelResult, analysis: Analysis | undefined): string[][] {
  const view = appraisalOf(source, analysis?.controls);
  if (!view) return [];
  return printedSections(view).flatMap(({ rows, wordColumns, lines }) => [
    rows.length > 1 ? aligned(rows, 0, wordColumns - 1) : [],
    lines.map(printable),
  ]);
}

/** The tables as CSV for scripts; or for people, in aligned columns and with the weights. */
export function resultText(
  format: string,
  source: PanelResult,
  analysis: Analysis | undefined,
): string {
  const { printout } = familyFor(source.model);
  if (format === "csv") {
    return [printout.csv(source), ...controlTables(source).map(({ rows }) => rows)]
      .map((rows) => toCsv(rows, { mark: false, newline: "\n" }))
      .join("\n");
  }
  const tables = [
    aligned(printout.mainTable(source), 1),
    ...printout.weightTables(source).map((rows) => aligned(rows, 0)),
    ...expertTables(source),
  ];
  const remarks = [
    ...printout.remarks(source),
    ...(analysis
      ? [trustSummary(source, analysis.summary) ?? "", ...printout.analysisRemarks(analysis)]
      : []),
    ...agreedSentences(source.result),
    ...omissions(source),
    ...source.result.warnings.map(({ message }) => message),
  ].map(printable);
  const paragraphs = [...tables, remarks, ...controlParagraphs(source, analysis)].filter(
    (lines) => lines.length > 0,
  );
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
