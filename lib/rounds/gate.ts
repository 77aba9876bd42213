import { sql } from "drizzle-orm";
import type postgres from "postgres";
import type { Database } from "@/db/client";

// Experts' saves share a study's gate, and closing a round takes it alone, each until its transaction ends.
// An advisory lock, because it queues fairly: a stream of saves sharing a row lock could keep a close waiting for ever.

/** A condition that always holds. PostgreSQL works it out once, before it locks any of the statement's rows. */
export function passGate(driver: postgres.Sql, studyId: postgres.Fragment): postgres.Fragment {
  return driver`(select pg_advisory_xact_lock_shared(hashtextextended(${studyId}::text, 0))::text) is not null`;
}

export async function shutGate(tx: Database, studyId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${studyId}, 0))`);
}
