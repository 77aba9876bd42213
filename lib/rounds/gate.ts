import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";

// Experts' saves share a study's gate, and closing a round takes it alone, each until its transaction ends.
// An advisory lock, because it queues fairly: a stream of saves sharing a row lock could keep a close waiting for ever.

export async function passGate(tx: Database, studyId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock_shared(hashtextextended(${studyId}, 0))`);
}

export async function shutGate(tx: Database, studyId: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${studyId}, 0))`);
}
