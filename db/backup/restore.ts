import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type postgres from "postgres";
import { connect } from "../client";
import { knownMigrations, migrateDatabase, reachable, takeMigrationLock } from "../migrate";
import { StartupError } from "../startup-error";
import { BACKUP_VERSION, type BackupHeader, type Counts, headerSchema, tableLineSchema } from "./format";

const BATCH_CHARACTERS = 2_000_000;
const LINE_FEED = 10;

/** Split by byte, since Node's readline also ends a line at characters that JSON leaves as they are. */
async function* linesIn(path: string): AsyncGenerator<string> {
  let pending: Buffer[] = [];
  try {
    for await (const chunk of pipeline(createReadStream(path), createGunzip(), () => {}) as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end = chunk.indexOf(LINE_FEED); end !== -1; end = chunk.indexOf(LINE_FEED, start)) {
        yield Buffer.concat([...pending, chunk.subarray(start, end)]).toString();
        [pending, start] = [[], end + 1];
      }
      pending.push(chunk.subarray(start));
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code.startsWith("Z_")
        ? `${path} is not a whole backup: ${message}. Nothing was restored.`
        : `Cannot read ${path} (${code}).`,
    );
  }
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Refuses what this program could not restore, before any database is touched. */
export async function readHeader(path: string, migrationsFolder: string): Promise<BackupHeader> {
  for await (const line of linesIn(path)) {
    const { data: header } = headerSchema.safeParse(parsed(line));
    if (!header) break;
    if (
      header.version > BACKUP_VERSION ||
      !knownMigrations(migrationsFolder).some(({ folderMillis }) => folderMillis === header.migration)
    )
      throw new StartupError(`${path} was made by a newer Credence. Upgrade this one.`);
    return header;
  }
  throw new StartupError(`${path} is not a backup of Credence.`);
}

/** As drizzle's migrator would have left them, but only as far as the backup's rows need, and inside the transaction. */
async function createTables(tx: postgres.TransactionSql, migrationsFolder: string, last: number): Promise<void> {
  await tx`create schema if not exists drizzle`;
  await tx`create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`;
  for (const { sql, hash, folderMillis } of knownMigrations(migrationsFolder).filter(
    (migration) => migration.folderMillis <= last,
  )) {
    for (const statement of sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}

async function insertRows(tx: postgres.TransactionSql, path: string): Promise<Counts> {
  const [stated, counts]: [Counts, Counts] = [{}, {}];
  let [table, batch, size]: [string, string[], number] = ["", [], 0];
  const flush = async (): Promise<void> => {
    if (batch.length > 0)
      await tx`insert into ${tx(table)} overriding system value select * from json_populate_recordset(null::${tx(table)}, ${`[${batch.join()}]`}::text::json)`;
    [batch, size] = [[], 0];
  };
  for await (const line of linesIn(path)) {
    const { data: heading } = tableLineSchema.safeParse(line.startsWith("[") ? parsed(line) : undefined);
    if (heading || size > BATCH_CHARACTERS) await flush();
    if (heading) [table, stated[heading[0]], counts[heading[0]]] = [...heading, 0];
    else if (table) {
      batch.push(line);
      size += line.length;
      counts[table] = (counts[table] ?? 0) + 1;
    }
  }
  await flush();
  const short = Object.keys(stated).find((name) => stated[name] !== counts[name]);
  if (short)
    throw new StartupError(
      `${path} is damaged: it has ${counts[short]} of the ${stated[short]} rows of ${short}. Nothing was restored.`,
    );
  for (const {
    table_name: name,
    column_name: column,
  } of await tx`select * from information_schema.columns where table_schema = 'public' and is_identity = 'YES'`)
    await tx`select setval(pg_get_serial_sequence(${name}, ${column}), max(${tx(column as string)})) from ${tx(name as string)}`;
  return counts;
}

/** Restores all of a backup into an empty database, or none of it, and then brings that up to date. */
export async function restoreBackup(url: string, path: string, migrationsFolder: string): Promise<Counts> {
  const { migration } = await readHeader(path, migrationsFolder);
  const session = connect(url, 1);
  let counts: Counts;
  try {
    await reachable(session);
    await takeMigrationLock(session);
    counts = await session.begin(async (tx) => {
      if ((await tx`select from pg_tables where schemaname = 'public'`).length > 0)
        throw new StartupError(
          "The database is not empty, and has not been touched. Restore into a new folder or a new database.",
        );
      await createTables(tx, migrationsFolder, migration);
      return insertRows(tx, path);
    });
    await session`analyze`;
  } finally {
    await session.end({ timeout: 5 });
  }
  await migrateDatabase(url, migrationsFolder);
  return counts;
}
