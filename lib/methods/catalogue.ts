import type { Model } from "@/lib/engine/methods/methods";
import type { Labels } from "@/lib/methods/shared/export-contract";
import { modelFileName } from "@/lib/methods/shared/model-format";
import { appraisalChartLabels } from "./appraisal";
import { familyFor } from "./registry";
import { RULES_CSV } from "./rules";
import { csvTablesOf } from "./tables";

const FILES = {
  "report.pdf": "Report (PDF)",
  "report.docx": "Report (Word)",
  "workbook.xlsx": "Workbook (Excel)",
};

const AUDIT_FILES = {
  "result.json": "Result file (JSON)",
  "study.json": "Study file (JSON)",
};

/** What a result of this model can be exported as. */
export function exportsOf(model: Model): {
  files: Labels;
  auditFiles: Labels;
  tables: Labels;
  charts: Labels;
} {
  const { exports, modelFormat, ruleTools } = familyFor(model);
  const files: Labels = { ...FILES };
  if (modelFormat) files[modelFileName(modelFormat)] = modelFormat.label;
  const tables = Object.fromEntries(csvTablesOf(model).map(({ file, label }) => [file, label]));
  if (ruleTools?.usesRules(model)) tables[RULES_CSV] = "Rules (CSV)";
  const charts = { ...exports.chartLabels(model), ...appraisalChartLabels(model) };
  return { files, auditFiles: AUDIT_FILES, tables, charts };
}
