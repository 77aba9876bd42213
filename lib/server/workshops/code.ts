import { randomInt } from "node:crypto";
import { and, eq, gt, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type WorkshopRow, workshops } from "@/db/schema";
import { publicUrl } from "@/lib/server/platform/environment";
import { isSignatureOf, sign } from "@/lib/server/platform/secret";
import { type Counter, refundAttempts, throttle } from "@/lib/server/platform/throttle";
import { CODE_DIGITS, type Invitation, JOIN_PAGE } from "@/lib/shared/workshop-protocol";

const CODE_LIFETIME_MS = 2 * 60 * 60 * 1_000;

const message = (code: string): string => `workshop-code ${code}`;

/** Digits, which can be read aloud and typed in any language. */
export async function newCode(tx: Database): Promise<{ code: string; codeExpiresAt: Date }> {
  const code = String(randomInt(10 ** (CODE_DIGITS - 1), 10 ** CODE_DIGITS));
  if (await tx.$count(workshops, eq(workshops.code, code))) return newCode(tx);
  return { code, codeExpiresAt: new Date(Date.now() + CODE_LIFETIME_MS) };
}

/** Null once the code has expired. */
export function invitationTo({
  code,
  codeExpiresAt,
}: Pick<WorkshopRow, "code" | "codeExpiresAt">): Invitation | null {
  if (!code || !codeExpiresAt || codeExpiresAt <= new Date()) return null;
  const page = publicUrl() + JOIN_PAGE;
  return {
    code,
    page,
    link: `${page}#${code}${sign(message(code))}`,
    expiresAt: codeExpiresAt.toISOString(),
  };
}

/**
 * The workshop that a code opens now. Typed codes are counted, and a right one is taken off the
 * count again. The QR code's is signed and cannot be guessed, so no guesser can hold it up.
 */
export async function findByCode(given: string, address: string): Promise<WorkshopRow | undefined> {
  const plain = given.normalize("NFKC").replace(/[\s-]/g, "");
  const code = plain.slice(0, CODE_DIGITS);
  const signature = plain.slice(CODE_DIGITS);
  if (!/^\d+$/.test(code)) return undefined;
  if (signature && !isSignatureOf(message(code), signature)) return undefined;
  const counters: Counter[] = signature
    ? []
    : [["workshop code from one address", address], ["workshop code from anywhere"]];
  await throttle("wrong codes", ...counters);
  const [workshop] = await db()
    .select()
    .from(workshops)
    .where(and(eq(workshops.code, code), gt(workshops.codeExpiresAt, sql`now()`)));
  if (workshop) await Promise.all(counters.map((counter) => refundAttempts(counter, 1)));
  return workshop;
}
