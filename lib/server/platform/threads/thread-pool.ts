import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import { requiredSetting } from "@/lib/server/platform/environment";
import { Lanes } from "./lanes";
import type { TaskEnd, TaskMessage, TaskRequest } from "./messages";

const MAX_THREADS = 6;
/**
 * A thread that has grown past this is ended after its task, which is the only sure way to get the
 * memory back.
 */
const MAX_KEPT_HEAP_BYTES = 400e6;

export interface TaskOptions {
  /** Tasks in one lane take turns, so that no study or person can occupy every thread. */
  lane: string;
  /** Ends the task wherever it is. PostgreSQL rolls back whatever it had not committed. */
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

interface Pool {
  lanes: Lanes;
  /** One thread is kept between tasks, since a new one must load and compile its code again. */
  spare?: { worker: Worker; databaseUrl: string | undefined };
}

// The command and each of Next's bundles load their own copy of this module, but should share one
// pool.
const shared = globalThis as { credenceThreads?: Pool };
shared.credenceThreads ??= { lanes: new Lanes(MAX_THREADS) };
const pool = shared.credenceThreads;

function startThread(): Worker {
  const program = join(requiredSetting("CREDENCE_ROOT"), "dist/task-thread.js");
  // Looked up here, since Next's bundlers would try to bundle the program of an imported Worker.
  const threads = process.getBuiltinModule("node:worker_threads");
  const worker = new threads.Worker(program, {
    // These tasks keep most of what they allocate, which a small young generation would copy again
    // and again.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  // A running task hears of an error itself. Without a listener, one in an idle thread would end
  // the server.
  worker.on("error", () => {});
  worker.on("exit", () => {
    if (pool.spare?.worker === worker) pool.spare = undefined;
  });
  return worker;
}

function takeThread(): Worker {
  const { spare } = pool;
  pool.spare = undefined;
  // A thread keeps the settings that it started with.
  if (spare && spare.databaseUrl === process.env.DATABASE_URL) return spare.worker;
  void spare?.worker.terminate();
  return startThread();
}

function awaitEnd(worker: Worker, { signal, onProgress }: TaskOptions): Promise<TaskEnd> {
  let stopListening = (): void => {};
  const ended = new Promise<TaskEnd>((resolve, reject) => {
    const onMessage = (message: TaskMessage): void => {
      if ("progress" in message) onProgress?.(message.progress);
      else resolve(message);
    };
    const onExit = (): void => reject(new Error("A task's thread ended without a result."));
    const onAbort = (): void => reject(signal?.reason);
    worker.on("message", onMessage).on("error", reject).on("exit", onExit);
    signal?.addEventListener("abort", onAbort);
    stopListening = (): void => {
      worker.off("message", onMessage).off("error", reject).off("exit", onExit);
      signal?.removeEventListener("abort", onAbort);
    };
  });
  return ended.finally(stopListening);
}

async function runInThread(request: TaskRequest, options: TaskOptions): Promise<TaskEnd> {
  options.signal?.throwIfAborted();
  const worker = takeThread();
  let isReusable = false;
  try {
    worker.ref();
    worker.postMessage(request);
    const end = await awaitEnd(worker, options);
    isReusable = end.failure?.kind !== "unexpected" && end.heapBytes < MAX_KEPT_HEAP_BYTES;
    return end;
  } finally {
    if (isReusable && !pool.spare) {
      worker.unref();
      pool.spare = { worker, databaseUrl: process.env.DATABASE_URL };
    } else {
      await worker.terminate();
    }
  }
}

export function runInPool(request: TaskRequest, options: TaskOptions): Promise<TaskEnd> {
  return pool.lanes.run(options.lane, () => runInThread(request, options), options.signal);
}

/** Ends the idle thread, and with it its connections to the database. */
export async function stopSpareThread(): Promise<void> {
  await pool.spare?.worker.terminate();
}
