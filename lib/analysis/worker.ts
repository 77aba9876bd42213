import { and, eq, inArray, or, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { analyses, results } from "@/db/schema";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { runJobs, TryAgain } from "@/lib/jobs/run-jobs";
import { studyTextOf } from "@/lib/results/storage";
import { log } from "@/lib/server/log";
import { ANALYSE } from "./queue";

const BEAT_MS = 500;
const unfinished = inArray(analyses.state, ["queued", "running"]);
const unattended = or(
  eq(analyses.state, "queued"),
  and(eq(analyses.state, "running"), sql`${analyses.beatAt} < now() - interval '20 seconds'`),
);

/** Starts working through queued analyses, one at a time, and returns the function that stops it. */
export async function startAnalysisWorker(databaseUrl: string): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const stop = await runJobs(databaseUrl, 1, {
    [ANALYSE]: {
      run: (id) => runAnalysis(id, stopping.signal),
      waiting: (database) => database.select({ id: analyses.resultId }).from(analyses).where(unattended),
    },
  });
  return () => {
    stopping.abort();
    return stop();
  };
}

/** False once the analysis is finished elsewhere, or its study deleted. */
async function record(
  id: string,
  changes: Partial<typeof analyses.$inferInsert>,
  condition = unfinished,
): Promise<boolean> {
  const updated = await db()
    .update(analyses)
    .set({ ...changes, beatAt: sql`now()` })
    .where(and(eq(analyses.resultId, id), condition))
    .returning({ id: analyses.resultId });
  return updated.length > 0;
}

async function runAnalysis(id: string, stopping: AbortSignal): Promise<void> {
  const [source] = await db().select({ studyFile: results.studyFile }).from(results).where(eq(results.id, id));
  if (!source || !(await record(id, { state: "running", progress: 0 }, unattended))) return;
  const unwanted = new AbortController();
  let progress = 0;
  // A missed beat is made up for by the next.
  const timer = setInterval(
    () =>
      record(id, { progress }).then(
        (wanted) => wanted || unwanted.abort(),
        () => {},
      ),
    BEAT_MS,
  );
  const onProgress = (share: number): void => {
    progress = share;
  };
  const analysis = await inOwnThread("analyse", await studyTextOf(source), {
    signal: AbortSignal.any([stopping, unwanted.signal]),
    onProgress,
  })
    .catch((error: unknown) =>
      stopping.aborted || unwanted.signal.aborted ? undefined : log("error", "analysis.failed", { result: id }, error),
    )
    .finally(() => clearInterval(timer));
  if (analysis) return void (await record(id, { analysis, summary: analysis.summary, state: "done", progress: 1 }));
  await record(id, { state: stopping.aborted ? "queued" : "failed", progress: 0 });
  if (stopping.aborted) throw new TryAgain();
}
