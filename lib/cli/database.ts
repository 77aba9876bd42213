import { existsSync } from "node:fs";
import { join } from "node:path";
import { runningDatabaseUrl, startEmbeddedDatabase } from "@/db/embedded/start";
import { CommandError } from "./errors";
import type { DatabaseOptions } from "./settings";

/** Gives work the database that the settings name. The embedded one is started for it, unless a server has it running. */
export async function withDatabase<T>(
  { databaseUrl, data }: DatabaseOptions,
  work: (url: string) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  const url = databaseUrl ?? runningDatabaseUrl(data);
  if (url) return work(url);
  if (!create && !existsSync(join(data, "postgres/cluster")))
    throw new CommandError(`There is no database in ${data}. Name the folder with --data, or set DATABASE_URL.`);
  const embedded = await startEmbeddedDatabase(data);
  try {
    return await work(embedded.url);
  } finally {
    await embedded.stop();
  }
}
