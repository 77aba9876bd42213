import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Counts } from "@/db/backup/format";
import { readHeader, restoreBackup } from "@/db/backup/restore";
import { writeBackup } from "@/db/backup/write";
import { count } from "@/lib/wording/text";
import { withDatabase } from "./database";
import { CommandError, parseCommandLine, UsageError } from "./errors";
import { note } from "./files";
import type { Installation } from "./serve";
import { type DatabaseOptions, readDatabaseOptions } from "./settings";

function readArguments(args: string[], command: string): [path: string, options: DatabaseOptions] {
  const {
    values,
    positionals: [path, extra],
  } = parseCommandLine({ args, allowPositionals: true, options: { data: { type: "string" } } });
  if (!path || extra) throw new UsageError(`Give one file: credence ${command} FILE`);
  return [path, readDatabaseOptions(values, process.env)];
}

function contents({ studies = 0, answers = 0, results = 0 }: Counts): string {
  return `${count(studies, "study", "studies")}, ${count(answers, "answer")} and ${count(results, "result")}`;
}

export async function backup(args: string[]): Promise<void> {
  const [path, options] = readArguments(args, "backup");
  if (existsSync(path)) throw new CommandError(`${path} exists already. A backup never replaces a file.`);
  // Written aside, so that a file with the right name is always whole.
  const partial = `${path}.${process.pid}.partial`;
  try {
    const counts = await withDatabase(options, (url) => writeBackup(url, partial));
    renameSync(partial, path);
    console.log(`Backed up ${contents(counts)} to ${path}`);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall === "open" || syscall === "write" ? new CommandError(`Cannot write ${path} (${code}).`) : error;
  } finally {
    rmSync(partial, { force: true });
  }
  if (process.env.CREDENCE_SECRET)
    note("CREDENCE_SECRET is not in the backup. Keep it too, or no link will work after a restore.");
}

export async function restore(args: string[], { root }: Installation): Promise<void> {
  const [path, options] = readArguments(args, "restore");
  const migrations = join(root, "db/migrations");
  const { createdAt } = await readHeader(path, migrations);
  const counts = await withDatabase(options, (url) => restoreBackup(url, path, migrations), { create: true });
  console.log(`Restored ${contents(counts)}, as they were at ${createdAt}. Everyone must sign in again.`);
}
