import { RESULT_FORMAT, RESULT_VERSION } from "@/lib/engine/study/verify";
import type { People } from "./anonymise";
import { findChart } from "./charts";
import { toCsv } from "./csv";
import { type Dossier, type DossierSource, openDossier } from "./dossier";
import { toPng } from "./png";
import { estimatesTable, panelTable, rankingTable } from "./result-tables";
import { ruleTable } from "./rule-table";
import { tidyAnswers, tidyBeliefs, tidyEstimates, tidyWeights } from "./tidy-tables";

export interface ExportRequest {
  file: string;
  source: DossierSource;
  hide?: People;
}

type Body = string | Uint8Array;

/** No byte-order mark, which R and pandas would otherwise have to be told about. */
const TIDY = { mark: false };

const FILES = new Map<string, (dossier: Dossier) => Body | Promise<Body>>([
  ["ranking.csv", (dossier) => toCsv(rankingTable(dossier, dossier.verdicts))],
  ["estimates.csv", (dossier) => toCsv(estimatesTable(dossier))],
  ["panel.csv", (dossier) => toCsv(panelTable(dossier))],
  ["tidy-estimates.csv", (dossier) => toCsv(tidyEstimates(dossier), TIDY)],
  ["tidy-beliefs.csv", (dossier) => toCsv(tidyBeliefs(dossier), TIDY)],
  ["tidy-weights.csv", (dossier) => toCsv(tidyWeights(dossier), TIDY)],
  ["tidy-answers.csv", (dossier) => toCsv(tidyAnswers(dossier), TIDY)],
  ["rules.csv", ({ model }) => toCsv(ruleTable(model))],
  ["study.json", ({ studyFile }) => studyFile],
  [
    "result.json",
    ({ sha256, study, result, analysis }) =>
      `${JSON.stringify({ format: RESULT_FORMAT, version: RESULT_VERSION, sha256, study, result, analysis: analysis ?? undefined })}\n`,
  ],
  ["workbook.xlsx", async (dossier) => (await import("./result-workbook")).writeResultWorkbook(dossier)],
  [
    "report.pdf",
    async (dossier) =>
      (await import("./report/pdf")).writePdf((await import("./report/compose")).composeReport(dossier)),
  ],
  [
    "report.docx",
    async (dossier) =>
      (await import("./report/docx")).writeDocx((await import("./report/compose")).composeReport(dossier)),
  ],
]);

/** Null where there is no export of that name. */
export async function renderExport({
  file,
  source,
  hide,
}: ExportRequest): Promise<{ title: string; body: Body } | null> {
  const dossier = openDossier(source, hide);
  const [, name, format] = /^chart\.(.+)\.(svg|png)$/.exec(file) ?? [];
  const chart = name === undefined ? undefined : findChart(dossier, name);
  const body = chart ? (format === "svg" ? chart.svg : toPng(chart)) : await FILES.get(file)?.(dossier);
  return body === undefined ? null : { title: dossier.study.title, body };
}
