// Runs in a thread of its own, so that a long analysis leaves the server free to take experts' answers.
import { parentPort, workerData } from "node:worker_threads";
import { type Analysis, analyse } from "@/lib/engine/analysis/analyse";

export type ThreadMessage = { progress: number } | { analysis: Analysis };

const post = (message: ThreadMessage): void => parentPort?.postMessage(message);
const REPORT_EVERY_MS = 500;
let reportedAt = Number.NEGATIVE_INFINITY;

function onProgress(progress: number): void {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  post({ progress });
}

post({ analysis: analyse(JSON.parse(workerData), { onProgress }) });
