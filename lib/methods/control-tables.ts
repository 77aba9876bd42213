import type { ControlAnalysis } from "@/lib/engine/controls/result";
import type { Model } from "@/lib/engine/methods/methods";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { currentControls } from "@/lib/methods/shared/appraisal/progress";
import {
  beforeAndAfterSheet,
  controlsSheet,
  setsSheet,
} from "@/lib/methods/shared/appraisal/sheets";
import type { CsvTable, NamedTable } from "@/lib/methods/shared/export-contract";
import type { TableSource } from "@/lib/methods/shared/tables/columns";
import { acceptedRisks, appraisalOf, controlAnalysisIn, hasCosts } from "./appraisal";
import { familyFor } from "./registry";

function controlsTable(source: TableSource, analysis: ControlAnalysis | undefined): Cell[][] {
  const parts = familyFor(source.model).appraisal.parts(source.model);
  return controlsSheet(currentControls(source), parts, appraisalOf(source, analysis));
}

/** Those that have any rows, for the workbook and the command. */
export function controlTables(source: TableSource, analysis?: ControlAnalysis): NamedTable[] {
  const view = appraisalOf(source);
  const accepted = acceptedRisks(source).map(({ id, name, reason, by, at }) => [
    name,
    reason,
    by,
    at,
    id,
  ]);
  return [
    { name: "Controls", rows: controlsTable(source, analysis) },
    { name: "Before and after", rows: beforeAndAfterSheet(view) },
    { name: "Best sets", rows: setsSheet(view) },
    {
      name: "Accepted risks",
      rows: [["Item", "Reason", "Accepted by", "Accepted at", "Item id"], ...accepted],
    },
  ].filter(({ rows }) => rows.length > 1);
}

export function controlCsvTables(model: Model): CsvTable[] {
  if (!model.controls?.length) return [];
  const tables: CsvTable[] = [
    {
      file: "controls.csv",
      label: "Controls (CSV)",
      tidy: false,
      rows: (source) => controlsTable(source, controlAnalysisIn(source)),
    },
    {
      file: "before-and-after.csv",
      label: "Before and after (CSV)",
      tidy: false,
      rows: (source) => beforeAndAfterSheet(appraisalOf(source)),
    },
  ];
  if (hasCosts(model)) {
    tables.push({
      file: "best-sets.csv",
      label: "Best sets (CSV)",
      tidy: false,
      rows: (source) => setsSheet(appraisalOf(source)),
    });
  }
  return tables;
}
