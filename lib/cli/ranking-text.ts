import type { Analysis } from "@/lib/engine/analysis/analyse";
import type { Result } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import { toCsv } from "@/lib/exporting/csv";
import { rankingTable } from "@/lib/exporting/result-tables";
import { itemRows, ranking } from "@/lib/results/item-rows";
import { omissions } from "@/lib/results/omissions";
import { correlationsInWords } from "@/lib/wording/methods";
import { indexText, percent } from "@/lib/wording/text";
import { printable } from "./files";

/** The ranking as CSV for scripts, or in aligned columns for people. */
export function rankingText(
  format: string,
  source: Study & { result: Result },
  analysis: Analysis | undefined,
): string {
  if (format === "csv") return toCsv(rankingTable(source), { mark: false, newline: "\n" });
  const { outcome } = source.model;
  const rows = [
    ["Rank", "Item", "Index", "Low", "High", ...outcome.terms.map(({ name }) => name), "Unassigned"],
    ...ranking(itemRows(source)).map(({ label, estimate, assessed }) => [
      ...[String(estimate.rank ?? "-"), label],
      ...(assessed
        ? [estimate.index, ...estimate.indexRange].map((index) => indexText(index, outcome))
        : ["not assessed", "", ""]),
      ...[...outcome.terms.map(({ id }) => lookUp(estimate.beliefs, id) ?? 0), estimate.unassigned].map((share) =>
        assessed ? percent(share, 1) : "",
      ),
    ]),
  ].map((row) => row.map(printable));
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 1 ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)))
      .join("  ")
      .trimEnd(),
  );
  const remarks = [
    ...ranking(itemRows(source)).flatMap(({ label, estimate: { notAssessed } }) =>
      notAssessed ? [`${label} is not assessed. ${notAssessed}`] : [],
    ),
    ...(analysis ? [analysis.summary, ...correlationsInWords(analysis.methods)] : []),
    ...omissions(source),
    ...source.result.warnings.map(({ message }) => message),
  ].map(printable);
  return `${[...lines, ...(remarks.length > 0 ? ["", ...remarks] : [])].join("\n")}\n`;
}
