import { readMigrationFiles } from "drizzle-orm/migrator";
import { drizzle } from "drizzle-orm/postgres-js";
import { migrate } from "drizzle-orm/postgres-js/migrator";
import { runMigrations } from "graphile-worker";
import type postgres from "postgres";
import { connect } from "./client";
import { StartupError } from "./startup-error";

/** Any fixed number: instances that start together take turns under this advisory lock. */
const MIGRATION_LOCK = 271_828_182;

export async function migrateDatabase(url: string, migrationsFolder: string): Promise<void> {
  // One connection, because the lock belongs to the session that took it.
  const session = connect(url, 1);
  try {
    await session`select pg_advisory_lock(${MIGRATION_LOCK})`.catch((error: NodeJS.ErrnoException) => {
      throw new StartupError(
        `Cannot use the database: ${error.message || error.code}. Check DATABASE_URL, and that PostgreSQL is running.`,
      );
    });
    await refuseNewerDatabase(session, migrationsFolder);
    await migrate(drizzle(session), { migrationsFolder });
    await runMigrations({ connectionString: url });
  } finally {
    await session.end({ timeout: 5 });
  }
}

async function refuseNewerDatabase(session: postgres.Sql, migrationsFolder: string): Promise<void> {
  const [table] = await session`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!table?.name) return;
  const [applied] = await session`select max(created_at) as latest from drizzle.__drizzle_migrations`;
  const known = Math.max(...readMigrationFiles({ migrationsFolder }).map(({ folderMillis }) => folderMillis));
  if (Number(applied?.latest) > known) {
    throw new StartupError("The database was written by a newer Credence, and has not been touched. Upgrade this one.");
  }
}
