import { on } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { requiredSetting } from "@/lib/server/environment";
import { Refusal } from "@/lib/server/refusal";
import type { Tasks } from "./task-thread";

type Input<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
type Output<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/**
 * Runs slow work in a thread of its own, so that it holds up no expert's save. It also keeps the PDF, Word and Excel
 * libraries out of the web application's build.
 */
export async function inOwnThread<Name extends keyof Tasks>(
  task: Name,
  input: Input<Name>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (share: number) => void } = {},
): Promise<Output<Name>> {
  const thread = new Worker(join(requiredSetting("CREDENCE_ROOT"), "dist/task-thread.js"), {
    workerData: { task, input },
    // These tasks keep most of what they allocate, which a small young generation would copy again and again.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  try {
    for await (const [{ progress, output, refusal }] of on(thread, "message", { signal })) {
      if (refusal) throw new Refusal(refusal);
      if (progress === undefined) return output;
      onProgress?.(progress);
    }
    throw new Error(`The thread for ${task} ended without a result.`);
  } finally {
    await thread.terminate();
  }
}

const turns = new Map<keyof Tasks, Promise<unknown>>();

/** The same, but one of each kind at a time, since large files take much memory. */
export function inThread<Name extends keyof Tasks>(task: Name, input: Input<Name>): Promise<Output<Name>> {
  const done = (turns.get(task) ?? Promise.resolve()).then(() => inOwnThread(task, input));
  turns.set(
    task,
    done.then(
      () => {},
      () => {},
    ),
  );
  return done;
}
