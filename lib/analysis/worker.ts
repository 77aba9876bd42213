import { on } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { analyses, results } from "@/db/schema";
import { addJob } from "@/lib/jobs/add-job";
import { runJobs, TryAgain } from "@/lib/jobs/run-jobs";
import { ANALYSE, type AnalysisState } from "./queue";
import type { ThreadMessage } from "./thread";

const unfinished = inArray(analyses.state, ["queued", "running"]);

/** Starts working through queued analyses, one at a time, and returns the function that stops it. */
export async function startAnalysisWorker(databaseUrl: string, root: string): Promise<() => Promise<void>> {
  // A job that a killed worker held stays locked for hours. Analyses are repeatable, so running one twice is harmless.
  for (const { id } of await db().select({ id: analyses.resultId }).from(analyses).where(unfinished))
    await addJob(db(), ANALYSE, id);
  const stopping = new AbortController();
  const stop = await runJobs(databaseUrl, 1, {
    [ANALYSE]: (id) => runAnalysis(id, join(root, "dist/analysis-thread.js"), stopping.signal),
  });
  return () => {
    stopping.abort();
    return stop();
  };
}

/** False once the analysis is finished elsewhere, or its study deleted. */
async function record(id: string, changes: Partial<AnalysisState>): Promise<boolean> {
  const updated = await db()
    .update(analyses)
    .set(changes)
    .where(and(eq(analyses.resultId, id), unfinished))
    .returning({ id: analyses.resultId });
  return updated.length > 0;
}

async function runAnalysis(id: string, script: string, signal: AbortSignal): Promise<void> {
  const [source] = await db().select({ studyFile: results.studyFile }).from(results).where(eq(results.id, id));
  if (!source || !(await record(id, { state: "running", progress: 0 }))) return;
  const thread = new Worker(script, { workerData: source.studyFile });
  try {
    for await (const [message] of on(thread, "message", { signal }) as AsyncIterable<[ThreadMessage]>) {
      const wanted = await record(id, "analysis" in message ? { ...message, state: "done", progress: 1 } : message);
      if (!wanted || "analysis" in message) return;
    }
  } catch (error) {
    await record(id, { state: signal.aborted ? "queued" : "failed", progress: 0 });
    if (signal.aborted) throw new TryAgain();
    console.error(`The analysis of result ${id} failed: ${(error as Error).message.slice(0, 200)}`);
  } finally {
    await thread.terminate();
  }
}
