import { hash, verify } from "@node-rs/argon2";
import { and, eq, gt, lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { isUuid, only } from "@/db/rows";
import { accounts, signIns } from "@/db/schema";
import { accept, Refusal } from "@/lib/server/refusal";
import { credentialsSchema } from "./forms";
import { countAttempt, forgiveAttempt } from "./throttle";

export type Account = Pick<typeof accounts.$inferSelect, "id" | "name" | "email" | "role">;

export const SIGN_IN_SECONDS = 14 * 24 * 60 * 60;

/** Checks the password, and returns the id of a new sign-in. */
export async function startSignIn(input: unknown, address: string): Promise<string> {
  const { email, password: typed } = accept(credentialsSchema, input);
  const password = typed.normalize("NFKC");
  await countAttempt(email, address);
  const [account] = await db().select().from(accounts).where(eq(accounts.email, email));
  // An unknown address costs the same time as a wrong password.
  const matches = account ? await verify(account.passwordHash, password) : await hash(password).then(() => false);
  if (!account || !matches) throw new Refusal("The e-mail address or the password is wrong.");
  await forgiveAttempt(email, address);
  await db().delete(signIns).where(lt(signIns.expiresAt, sql`now()`));
  const expiresAt = new Date(Date.now() + SIGN_IN_SECONDS * 1000);
  return only(await db().insert(signIns).values({ accountId: account.id, expiresAt }).returning()).id;
}

export async function accountOfSignIn(id: unknown): Promise<Account | null> {
  if (!isUuid(id)) return null;
  const [account] = await db()
    .select({ id: accounts.id, name: accounts.name, email: accounts.email, role: accounts.role })
    .from(signIns)
    .innerJoin(accounts, eq(accounts.id, signIns.accountId))
    .where(and(eq(signIns.id, id), gt(signIns.expiresAt, sql`now()`)));
  return account ?? null;
}

export async function endSignIn(id: unknown): Promise<void> {
  if (isUuid(id)) await db().delete(signIns).where(eq(signIns.id, id));
}
