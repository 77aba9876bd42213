import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/rows";
import { installation } from "@/db/schema";
import { requiredSetting } from "./environment";

/** Kept in the database, so that links survive a restore and every instance agrees on it. */
export async function keptSecret(): Promise<string> {
  await db()
    .insert(installation)
    .values({ name: "secret", value: randomBytes(32).toString("hex") })
    .onConflictDoNothing();
  return only(await db().select().from(installation).where(eq(installation.name, "secret"))).value;
}

/** 128 bits of an HMAC, as hex. Start each message with its purpose, so that one use cannot stand in for another. */
export function sign(message: string): string {
  return createHmac("sha256", requiredSetting("CREDENCE_SECRET")).update(message).digest("hex").slice(0, 32);
}

export function isSignatureOf(message: string, signature: string): boolean {
  const [expected, given] = [Buffer.from(sign(message)), Buffer.from(signature)];
  return expected.length === given.length && timingSafeEqual(expected, given);
}
