import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type ExpertRow, experts } from "@/db/schema";
import { publicUrl } from "@/lib/server/environment";
import { isSignatureOf, sign } from "@/lib/server/secret";

type Linked = Pick<ExpertRow, "id" | "linkVersion">;

const message = ({ id, linkVersion }: Linked): string => `expert-link ${id} ${linkVersion}`;

/** The expert's id and its signature, in hex, which no mail program breaks or trims. Never stored. */
export function expertToken(expert: Linked): string {
  return expert.id.replaceAll("-", "") + sign(message(expert));
}

export function expertLink(expert: Linked): string {
  return `${publicUrl()}/e/${expertToken(expert)}`;
}

/** With `lock`, a revocation waits for the transaction to end, and none can slip in after the check. */
export async function expertOfToken(
  database: Database,
  token: string,
  { lock = false } = {},
): Promise<ExpertRow | null> {
  const [, id, signature] = /^([0-9a-f]{32})([0-9a-f]{32})$/.exec(token) ?? [];
  if (!id || !signature) return null;
  const query = database.select().from(experts).where(eq(experts.id, id));
  const [expert] = await (lock ? query.for("no key update") : query);
  return expert && isSignatureOf(message(expert), signature) ? expert : null;
}
