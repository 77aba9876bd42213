import { and, eq, inArray, isNull } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { accounts, type Signature, type StudyRow, studyMembers } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { Refusal } from "@/lib/server/platform/refusal";
import type { StudyAccess } from "@/lib/server/studies/access";
import type { ReviewRequest } from "@/lib/shared/forms/report";

/**
 * The blank signatures of those who are named. If the sender owns the study, any who cannot see it
 * become viewers.
 */
export async function nameSigners(
  tx: Database,
  access: StudyAccess,
  study: StudyRow,
  { reviewers, approvers }: ReviewRequest,
): Promise<Signature[]> {
  const everyone = await tx
    .select({ id: accounts.id, name: accounts.name, disabledAt: accounts.disabledAt })
    .from(accounts);
  const members = await tx.select().from(studyMembers).where(eq(studyMembers.studyId, study.id));
  const canSee = new Set([study.ownerId, ...members.map(({ accountId }) => accountId)]);
  const signatures: Signature[] = [];
  for (const [position, accountId] of [...reviewers, ...approvers].entries()) {
    const account = everyone.find(({ id }) => id === accountId);
    if (!account) throw new Refusal("One of those named has no account here. Reload the page.");
    if (!canSee.has(accountId) && access.account.id !== study.ownerId)
      throw new Refusal("One of those named cannot see this study. Ask its owner to share it.");
    const { name } = account;
    if (account.disabledAt) throw new Refusal(`${name} cannot sign: their account is disabled.`);
    if (signatures.some((signature) => signature.accountId === accountId))
      throw new Refusal(`${name} is named twice. Each person either reviews or approves.`);
    if (!canSee.has(accountId)) {
      await tx.insert(studyMembers).values({ studyId: study.id, accountId, role: "viewer" });
      await recordEvent(tx, access.actor, "study.shared", { name, role: "viewer" });
    }
    const role = position < reviewers.length ? "reviewer" : "approver";
    signatures.push({ accountId, name, role, state: "waiting", at: null, comment: "" });
  }
  return signatures;
}

/** The names of those yet to sign whose account is disabled, or who no longer see the study. */
export async function unableToSign(
  { study }: StudyAccess,
  signatures: readonly Signature[],
): Promise<string[]> {
  const waiting = signatures.filter(({ state }) => state === "waiting");
  if (waiting.length === 0) return [];
  const members = await db().select().from(studyMembers).where(eq(studyMembers.studyId, study.id));
  const canSee = [study.ownerId, ...members.map(({ accountId }) => accountId)];
  const able = await db()
    .select({ id: accounts.id })
    .from(accounts)
    .where(and(inArray(accounts.id, canSee), isNull(accounts.disabledAt)));
  return waiting
    .filter(({ accountId }) => !able.some(({ id }) => id === accountId))
    .map(({ name }) => name);
}
