import { eq, lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/rows";
import { throttles } from "@/db/schema";
import { Refusal } from "./refusal";
import { sha256 } from "./sha256";

// Rate limits. They are counted in PostgreSQL, so that they hold across instances and restarts.

const WINDOW_MINUTES = 15;

/** How many of each are let through in one window. */
export const RATES = {
  "sign-in by one person": 5,
  "sign-in from one address": 100,
  "sign-in to one account": 50,
  "reset from one address": 20,
  "reset of one account": 3,
  "invitation by the owner": 100,
  "reopening by one expert": 30,
  "proposals of one expert": 600,
  "workbook of one expert": 60,
  "workshop code from one address": 150,
  "workshop code from anywhere": 1_500,
} as const;

/** A room shares one address with whoever guesses from it, and must not be kept waiting. */
const SHORT_WINDOW_MINUTES: Partial<Record<keyof typeof RATES, number>> = {
  "workshop code from one address": 1,
  "workshop code from anywhere": 1,
};

export type Counter = [rate: keyof typeof RATES, ...whose: string[]];

export class Throttled extends Refusal {}

/** Hashed, so that the table holds no address. */
const keyOf = (counter: Counter): string => sha256(JSON.stringify(counter));

/** Counts before the work is done, so that requests sent in parallel cannot outrun the count. */
export async function throttle(what: string, ...counters: Counter[]): Promise<void> {
  await db().delete(throttles).where(lt(throttles.resetsAt, sql`now()`));
  for (const counter of counters) {
    const windowMinutes = SHORT_WINDOW_MINUTES[counter[0]] ?? WINDOW_MINUTES;
    const { attempts, resetsAt } = only(
      await db()
        .insert(throttles)
        .values({
          key: keyOf(counter),
          attempts: 1,
          resetsAt: sql`now() + make_interval(mins => ${windowMinutes})`,
        })
        .onConflictDoUpdate({
          target: throttles.key,
          set: { attempts: sql`${throttles.attempts} + 1` },
        })
        .returning(),
    );
    if (attempts > RATES[counter[0]]) {
      const minutes = Math.max(1, Math.ceil((resetsAt.getTime() - Date.now()) / 60_000));
      throw new Throttled(
        `Too many ${what}. Try again in ${minutes} ${minutes === 1 ? "minute" : "minutes"}.`,
      );
    }
  }
}

/** Takes the given number of attempts off a count. */
export async function refundAttempts(counter: Counter, attempts: number): Promise<void> {
  await db()
    .update(throttles)
    .set({ attempts: sql`greatest(${throttles.attempts} - ${attempts}, 0)` })
    .where(eq(throttles.key, keyOf(counter)));
}
