import { RESULT_FORMAT, RESULT_VERSION } from "@/lib/engine/study/verify";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Report } from "@/lib/files/report/blocks";
import { toCsv } from "@/lib/files/sheets/write-csv";
import { findAppraisalChart } from "@/lib/methods/appraisal";
import { writeModelFile } from "@/lib/methods/exchange";
import { withNewerFigures } from "@/lib/methods/newer-figures";
import { familyFor } from "@/lib/methods/registry";
import { RULES_CSV, ruleTableOf } from "@/lib/methods/rules";
import type { ExportInput, ExportSource } from "@/lib/methods/shared/export-source";
import { analysisIn } from "@/lib/methods/shared/export-source";
import type { ModelFormat } from "@/lib/methods/shared/model-format";
import { modelFileName } from "@/lib/methods/shared/model-format";
import { csvTablesOf } from "@/lib/methods/tables";
import { Refusal } from "@/lib/server/platform/refusal";
import type { Anonymity } from "@/lib/server/privacy/anonymise";
import type { Letterhead } from "./compose-report";
import { openExportSource } from "./open-source";

export interface ExportRequest {
  file: string;
  source: ExportInput;
  hide?: Anonymity;
  letterhead?: Letterhead;
}

type Body = string | Uint8Array;
type Renderer = (source: ExportSource, letterhead?: Letterhead) => Body | Promise<Body>;

function resultFile(source: ExportSource): string {
  const { sha256, study, result } = source;
  const analysis = source.needsAnalysis ? analysisIn(source) : (source.analysis ?? undefined);
  return `${JSON.stringify({ format: RESULT_FORMAT, version: RESULT_VERSION, sha256, study, result, analysis })}\n`;
}

function modelFile({ study }: ExportSource, { extension }: ModelFormat): string {
  const written = writeModelFile(study, extension);
  if (!written.ok) throw new Refusal(written.message);
  return written.text;
}

async function reportOf(source: ExportSource, letterhead?: Letterhead): Promise<Report> {
  return (await import("./compose-report")).composeReport(source, letterhead);
}

/** The libraries that write workbooks and reports are loaded only when they are needed. */
const COMMON_FILES: Record<string, Renderer> = {
  "study.json": (source) => source.studyFile,
  "result.json": resultFile,
  "workbook.xlsx": async (source) =>
    (await import("./result-workbook")).writeResultWorkbook(source),
  "report.pdf": async (source, letterhead) =>
    (await import("@/lib/files/report/pdf")).writePdf(await reportOf(source, letterhead)),
  "report.docx": async (source, letterhead) =>
    (await import("@/lib/files/report/docx")).writeDocx(await reportOf(source, letterhead)),
};

async function renderFile(
  source: ExportSource,
  file: string,
  letterhead?: Letterhead,
): Promise<Body | null> {
  const renderCommon = lookUp(COMMON_FILES, file);
  if (renderCommon) return renderCommon(source, letterhead);
  const csv = csvTablesOf(source.model).find((other) => other.file === file);
  if (csv) return toCsv(csv.rows(source), { mark: !csv.tidy });
  const { modelFormat } = familyFor(source.model);
  if (modelFormat && file === modelFileName(modelFormat)) return modelFile(source, modelFormat);
  const rules = file === RULES_CSV ? ruleTableOf(source.model) : null;
  return rules && toCsv(rules);
}

/** A chart's name holds ids, which may have been made from a person's name. */
function chartName({ renamed }: ExportSource, asked: string): string {
  const [kind, ...ids] = asked.split(".");
  return [kind, ...ids.map((id) => renamed?.get(id) ?? id)].join(".");
}

/** Null where there is no export of that name. */
export async function renderExport({
  file,
  source: input,
  hide,
  letterhead,
}: ExportRequest): Promise<{ title: string; file: string; body: Body } | null> {
  const source = openExportSource(input, hide);
  // The files for auditors hold a result exactly as its engine gave it.
  if (!file.endsWith(".json")) source.result = withNewerFigures(source.result, source.study);
  const { title } = source.study;
  const [, asked, format] = /^chart\.(.+)\.(svg|png)$/.exec(file) ?? [];
  if (asked === undefined) {
    const body = await renderFile(source, file, hide ? undefined : letterhead);
    return body === null ? null : { title, file, body };
  }
  const name = chartName(source, asked);
  const chart =
    findAppraisalChart(source, name) ?? familyFor(source.model).exports.findChart(source, name);
  if (!chart) return null;
  return {
    title,
    file: `chart.${name}.${format}`,
    body: format === "svg" ? chart.svg : (await import("@/lib/files/report/png")).toPng(chart),
  };
}
