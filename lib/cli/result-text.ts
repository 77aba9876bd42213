import type { Analysis } from "@/lib/engine/analysis/analyse";
import { byFamily, isRating } from "@/lib/engine/methods/families";
import type { Result } from "@/lib/engine/methods/methods";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { RatingResult } from "@/lib/engine/methods/rating/result";
import { coreText, supportText } from "@/lib/engine/notation/frequency";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import { eventsTable, queriesTable } from "@/lib/exporting/causal-tables";
import { toCsv } from "@/lib/exporting/csv";
import { rankingTable } from "@/lib/exporting/result-tables";
import { eventRows, queryRows, type SolvedNetwork, type SolvedTree } from "@/lib/results/causal-rows";
import { itemRows, ranking } from "@/lib/results/item-rows";
import { omissions } from "@/lib/results/omissions";
import { exactnessText, figure } from "@/lib/wording/causal";
import { conclusionOf } from "@/lib/wording/conclusion";
import { correlationsInWords } from "@/lib/wording/methods";
import { indexText, percent } from "@/lib/wording/text";
import { printable } from "./files";

function ratingRows(source: { model: RatingModel; result: RatingResult }): string[][] {
  const { outcome } = source.model;
  return [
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
  ];
}

function treeRows(source: SolvedTree): string[][] {
  return [
    [
      "Rank",
      "Event",
      "Most likely",
      "Criticality",
      "Birnbaum",
      ...(source.model.risk ? ["Risk index", "Risk rank"] : []),
    ],
    ...eventRows(source).map(({ rank, name, probability, criticality, birnbaum, risk }) => [
      ...[String(rank ?? "-"), name, coreText(probability, figure), figure(criticality), figure(birnbaum)],
      ...(risk ? [risk.index?.toFixed(3) ?? "not assessed", String(risk.rank ?? "-")] : []),
    ]),
  ];
}

function networkRows(source: SolvedNetwork): string[][] {
  const say = (value: number): string => String(Number(value.toPrecision(6)));
  return [
    ["Id", "Query", "Most likely", "Tight range", "Paper's range", "Exact"],
    ...queryRows(source).map(({ id, name, tight, arithmetic, exact }) =>
      tight && arithmetic
        ? [id, name, coreText(tight, say), supportText(tight, say), supportText(arithmetic, say), exact ? "yes" : "no"]
        : [id, name, "impossible"],
    ),
  ];
}

/** The main table as CSV for scripts, or in aligned columns for people. */
export function resultText(format: string, source: Study & { result: Result }, analysis: Analysis | undefined): string {
  if (format === "csv")
    return toCsv(byFamily(source, { rating: rankingTable, tree: eventsTable, network: queriesTable }), {
      mark: false,
      newline: "\n",
    });
  const rows = byFamily(source, { rating: ratingRows, tree: treeRows, network: networkRows }).map((row) =>
    row.map(printable),
  );
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 1 ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)))
      .join("  ")
      .trimEnd(),
  );
  const remarks = [
    ...(isRating(source) ? [] : conclusionOf(source)),
    ...byFamily(source, {
      rating: (rated) =>
        ranking(itemRows(rated)).flatMap(({ label, estimate: { notAssessed } }) =>
          notAssessed ? [`${label} is not assessed. ${notAssessed}`] : [],
        ),
      tree: () => [],
      network: (solved) =>
        queryRows(solved).flatMap((row) => (row.exact && !row.message ? [] : [`${row.id}: ${exactnessText(row)}`])),
    }),
    ...(analysis ? [analysis.summary] : []),
    ...(analysis && "methods" in analysis && analysis.methods ? correlationsInWords(analysis.methods) : []),
    ...omissions(source),
    ...source.result.warnings.map(({ message }) => message),
  ].map(printable);
  return `${[...lines, ...(remarks.length > 0 ? ["", ...remarks] : [])].join("\n")}\n`;
}
