import { parentPort, workerData } from "node:worker_threads";
import type { Cell } from "@/lib/exporting/csv";
import type { ExpertWorkbook } from "@/lib/exporting/expert-workbook";
import type { ExportRequest } from "@/lib/exporting/render";
import type { BookSource } from "@/lib/sheets/read-book";
import { UnreadableFile } from "@/lib/sheets/sheet";

// Each task loads only its own libraries.
const TASKS = {
  readBook: async (source: BookSource) => (await import("@/lib/sheets/read-book")).readBook(source),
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
  if (!(error instanceof UnreadableFile)) throw error;
  parentPort?.postMessage({ refusal: error.message });
}
