import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";

/** The database, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

// The command and each of Next's bundles load their own copy of this module, but should share one pool.
const shared = globalThis as { credencePool?: postgres.Sql };
let current: { pool: postgres.Sql; database: Database } | undefined;

export function connect(url: string, max: number): postgres.Sql {
  return postgres(url, {
    max,
    // A lone connection may hold a lock, which it would lose on being renewed.
    ...(max === 1 && { max_lifetime: null }),
    connect_timeout: 10,
    // By default the wait between tries grows to 20 seconds, long after a restarted database is back.
    backoff: 0.5,
    onnotice: () => {},
    connection: { application_name: "credence" },
  });
}

export function db(): Database {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set. Start Credence with "npm start" or "credence serve".');
  shared.credencePool ??= connect(url, 10);
  const pool = shared.credencePool;
  if (current?.pool !== pool) current = { pool, database: drizzle(pool, { casing: "snake_case" }) };
  return current.database;
}

export async function closeDatabase(): Promise<void> {
  await shared.credencePool?.end({ timeout: 5 });
  shared.credencePool = undefined;
}

/** The driver beneath the database or a transaction, for the few statements where the query builder's own time matters. */
export function driverOf(database: Database): postgres.Sql {
  return (database._.session as unknown as { client: postgres.Sql }).client;
}
