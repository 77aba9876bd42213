import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { requiredSetting } from "@/lib/server/environment";
import { Refusal } from "@/lib/server/refusal";
import type { Tasks } from "./task-thread";

const turns = new Map<keyof Tasks, Promise<unknown>>();

/**
 * Runs slow work on files in a thread, one of each kind at a time, so that it holds up no expert's save. It also
 * keeps the PDF, Word and Excel libraries out of the web application's build.
 */
export function inThread<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const run = async (): Promise<Awaited<ReturnType<Tasks[Name]>>> => {
    const thread = new Worker(join(requiredSetting("CREDENCE_ROOT"), "dist/task-thread.js"), {
      workerData: { task, input },
    });
    try {
      const [{ output, refusal }] = await once(thread, "message");
      if (refusal) throw new Refusal(refusal);
      return output;
    } finally {
      await thread.terminate();
    }
  };
  const done = (turns.get(task) ?? Promise.resolve()).then(run);
  turns.set(
    task,
    done.then(
      () => {},
      () => {},
    ),
  );
  return done;
}
