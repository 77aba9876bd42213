import { eq, lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/rows";
import { throttles } from "@/db/schema";
import { Refusal } from "@/lib/server/refusal";
import { sha256 } from "@/lib/sha256";

const WINDOW_MINUTES = 15;

/** The narrowest first, so that one guesser is stopped before they can lock the owner out from everywhere. */
function counters(email: string, address: string): { key: string; limit: number }[] {
  const key = (...parts: string[]): string => sha256(JSON.stringify(parts));
  return [
    { key: key("pair", email, address), limit: 5 },
    { key: key("address", address), limit: 100 },
    { key: key("email", email), limit: 50 },
  ];
}

/** Counts before the password is checked, so that guesses sent in parallel cannot outrun the count. */
export async function countAttempt(email: string, address: string): Promise<void> {
  await db().delete(throttles).where(lt(throttles.resetsAt, sql`now()`));
  for (const { key, limit } of counters(email, address)) {
    const { attempts, resetsAt } = only(
      await db()
        .insert(throttles)
        .values({ key, attempts: 1, resetsAt: sql`now() + make_interval(mins => ${WINDOW_MINUTES})` })
        .onConflictDoUpdate({ target: throttles.key, set: { attempts: sql`${throttles.attempts} + 1` } })
        .returning(),
    );
    if (attempts > limit) {
      const minutes = Math.max(1, Math.ceil((resetsAt.getTime() - Date.now()) / 60_000));
      throw new Refusal(`Too many failed attempts. Try again in ${minutes} ${minutes === 1 ? "minute" : "minutes"}.`);
    }
  }
}

/** A success is not a failure: it clears this person's own count, and takes itself off the wider ones. */
export async function forgiveAttempt(email: string, address: string): Promise<void> {
  for (const [position, { key }] of counters(email, address).entries()) {
    const attempts = position === 0 ? 0 : sql`greatest(${throttles.attempts} - 1, 0)`;
    await db().update(throttles).set({ attempts }).where(eq(throttles.key, key));
  }
}
