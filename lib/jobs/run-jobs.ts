import { Logger, run } from "graphile-worker";

const TRY_AGAIN = "The job will be tried again.";

/** Thrown by a task that has recorded why it could not finish, so the log need not. */
export class TryAgain extends Error {
  constructor() {
    super(TRY_AGAIN);
  }
}

/** Starts working on jobs for the given tasks, and returns the function that stops it. */
export async function runJobs(
  databaseUrl: string,
  concurrency: number,
  tasks: Record<string, (id: string) => Promise<void>>,
): Promise<() => Promise<void>> {
  const runner = await run({
    connectionString: databaseUrl,
    concurrency,
    maxPoolSize: concurrency + 2,
    pollInterval: 1_000,
    noHandleSignals: true,
    crontab: "",
    logger: new Logger(
      () => (level, message) => level === "error" && !message.includes(TRY_AGAIN) && console.error(message),
    ),
    taskList: Object.fromEntries(
      Object.entries(tasks).map(([name, task]) => [name, (payload: unknown) => task((payload as { id: string }).id)]),
    ),
  });
  return () => runner.stop();
}
