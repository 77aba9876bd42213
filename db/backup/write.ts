import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type postgres from "postgres";
import { connect } from "../client";
import { lastMigration, reachable } from "../migrate";
import { StartupError } from "../startup-error";
import { BACKUP_FORMAT, BACKUP_VERSION, type BackupHeader, type Counts } from "./format";

/** A restored sign-in or link could undo a change of password, and the other two mean nothing later. */
const PASSING = ["sign_ins", "password_links", "throttles", "computations"];
const BATCH_BYTES = 1_000_000;

/** Each table after those that it refers to. */
async function tablesInOrder(tx: postgres.TransactionSql): Promise<{ name: string; bytes: number }[]> {
  return tx`
    with recursive depth(oid, level) as (
      select oid, 0 from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace
      union
      select conrelid, level + 1 from depth join pg_constraint on confrelid = depth.oid and conrelid <> confrelid
    )
    select relname as name, pg_table_size(oid)::float8 as bytes
    from depth join pg_class using (oid)
    group by oid, relname order by max(level), relname`;
}

async function* linesOf(tx: postgres.TransactionSql, migration: number, counts: Counts): AsyncGenerator<string> {
  const header: BackupHeader = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    createdAt: new Date().toISOString(),
    migration,
  };
  yield `${JSON.stringify(header)}\n`;
  for (const { name, bytes } of await tablesInOrder(tx)) {
    if (PASSING.includes(name)) continue;
    const [{ rows } = { rows: 0 }] = await tx<{ rows: number }[]>`select count(*)::float8 as rows from ${tx(name)}`;
    counts[name] = rows;
    yield `${JSON.stringify([name, rows])}\n`;
    const batch = Math.max(1, Math.min(5_000, Math.floor((BATCH_BYTES * rows) / (bytes + 1))));
    for await (const found of tx`select row_to_json(entry)::text as line from ${tx(name)} entry`.cursor(batch))
      for (const { line } of found) yield `${line}\n`;
  }
}

/** Reads the whole database at one instant, and holds up nobody meanwhile. */
export async function writeBackup(url: string, path: string): Promise<Counts> {
  const session = connect(url, 1);
  const counts: Counts = {};
  try {
    await reachable(session);
    await session.begin("isolation level repeatable read read only", async (tx) => {
      const migration = await lastMigration(tx);
      if (migration === undefined)
        throw new StartupError("This database holds nothing of Credence's. Check DATABASE_URL or --data.");
      // It holds the secret, and everyone's answers.
      await pipeline(
        linesOf(tx, migration, counts),
        createGzip(),
        createWriteStream(path, { flags: "wx", mode: 0o600, flush: true }),
      );
    });
    return counts;
  } finally {
    await session.end({ timeout: 5 });
  }
}
