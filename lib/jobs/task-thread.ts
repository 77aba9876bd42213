import { parentPort, workerData } from "node:worker_threads";
import type { Model } from "@/lib/engine/methods/methods";
import { TooLarge } from "@/lib/engine/methods/too-large";
import type { Study } from "@/lib/engine/study/study-file";
import type { Cell } from "@/lib/exporting/csv";
import type { ExpertWorkbook } from "@/lib/exporting/expert-workbook";
import type { ExportRequest } from "@/lib/exporting/render";
import { Refusal } from "@/lib/server/refusal";
import type { BookSource } from "@/lib/sheets/read-book";
import { UnreadableFile } from "@/lib/sheets/sheet";

const REPORT_EVERY_MS = 200;
let reportedAt = Number.NEGATIVE_INFINITY;

function onProgress(progress: number): void {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  parentPort?.postMessage({ progress });
}

// Each task loads only its own libraries.
const TASKS = {
  readBook: async (source: BookSource) => (await import("@/lib/sheets/read-book")).readBook(source),
  readArchive: async (json: unknown) => (await import("@/lib/archive/check")).readArchive(json),
  synthesise: async (study: Study) =>
    (await import("@/lib/engine/methods/methods")).synthesiseWith(study, { onProgress }),
  analyse: async (studyFile: string) =>
    (await import("@/lib/engine/analysis/analyse")).analyse<Model>(JSON.parse(studyFile), { onProgress }),
  rankUnderSchemes: async (study: Study) => (await import("@/lib/engine/analysis/schemes")).rankUnderSchemes(study),
  renderExport: async (request: ExportRequest) => (await import("@/lib/exporting/render")).renderExport(request),
  writeTable: async ({ name, rows }: { name: string; rows: Cell[][] }) => {
    const { tableSheets, writeXlsx } = await import("@/lib/exporting/xlsx");
    return writeXlsx(tableSheets(name, rows));
  },
  writeExpertWorkbook: async (workbook: ExpertWorkbook) =>
    (await import("@/lib/exporting/expert-workbook")).writeExpertWorkbook(workbook),
};

export type Tasks = typeof TASKS;

const { task, input }: { task: keyof Tasks; input: never } = workerData;
try {
  parentPort?.postMessage({ output: await TASKS[task](input) });
} catch (error) {
  if (!(error instanceof UnreadableFile || error instanceof TooLarge || error instanceof Refusal)) throw error;
  parentPort?.postMessage({ refusal: error.message });
}
