import { and, eq, inArray, type SQL } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { isUuid } from "@/db/rows";
import {
  attachments,
  experts,
  results,
  revisions,
  rounds,
  type StudyRow,
  studies,
  studyMembers,
} from "@/db/schema";
import type { Account } from "@/lib/server/accounts/sign-ins";
import type { Actor } from "@/lib/server/audit/record";
import { transactionWhenUnlocked } from "@/lib/server/platform/locks";
import { Refusal } from "@/lib/server/platform/refusal";

const LOCK_TIMEOUT_MS = 30_000;

const ROLES = ["viewer", "editor", "owner"] as const;
export type Role = (typeof ROLES)[number];

declare const checked: unique symbol;

/** Proof that this account has a part in this study. Only `findStudyAccess` makes one. */
export interface StudyAccess {
  readonly [checked]: true;
  account: Account;
  study: StudyRow;
  role: Role;
  actor: Actor;
}

/** The row that a request touches. Its study is looked up, never taken from the request. */
export type Target =
  | { study: string }
  | { expert: string }
  | { round: string }
  | { result: string }
  | { attachment: string }
  | { revision: string };

function holds(target: Target): SQL {
  if ("study" in target) return eq(studies.id, target.study);
  if ("expert" in target)
    return inArray(
      studies.id,
      db().select({ id: experts.studyId }).from(experts).where(eq(experts.id, target.expert)),
    );
  if ("attachment" in target) {
    const ofAttachment = db().select({ id: attachments.studyId }).from(attachments);
    return inArray(studies.id, ofAttachment.where(eq(attachments.id, target.attachment)));
  }
  if ("revision" in target) {
    const ofRevision = db().select({ id: revisions.studyId }).from(revisions);
    return inArray(studies.id, ofRevision.where(eq(revisions.id, target.revision)));
  }
  const ofRound = db().select({ id: rounds.studyId }).from(rounds);
  if ("round" in target) return inArray(studies.id, ofRound.where(eq(rounds.id, target.round)));
  return inArray(
    studies.id,
    ofRound.innerJoin(results, eq(results.roundId, rounds.id)).where(eq(results.id, target.result)),
  );
}

export async function findStudyAccess(
  account: Account,
  target: Target,
): Promise<StudyAccess | null> {
  if (!Object.values(target).every(isUuid)) return null;
  const [found] = await db()
    .select({ study: studies, shared: studyMembers.role })
    .from(studies)
    .leftJoin(
      studyMembers,
      and(eq(studyMembers.studyId, studies.id), eq(studyMembers.accountId, account.id)),
    )
    .where(holds(target));
  const role = found?.study.ownerId === account.id ? "owner" : found?.shared;
  if (!found || !role) return null;
  const { study } = found;
  return {
    account,
    study,
    role,
    actor: { actorKind: "facilitator", actorId: account.id, studyId: study.id },
  } as StudyAccess;
}

/** Without reading the study's model, which can be megabytes. */
export async function findRole(account: Account, studyId: string): Promise<Role | null> {
  const [found] = await db()
    .select({ ownerId: studies.ownerId, shared: studyMembers.role })
    .from(studies)
    .leftJoin(
      studyMembers,
      and(eq(studyMembers.studyId, studies.id), eq(studyMembers.accountId, account.id)),
    )
    .where(eq(studies.id, studyId));
  return found?.ownerId === account.id ? "owner" : (found?.shared ?? null);
}

export function hasRole({ role }: Pick<StudyAccess, "role">, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/**
 * Runs a change with the study's row locked and freshly read, so that facilitators' changes to it
 * take turns.
 */
export function changeStudy<T>(
  { study }: StudyAccess,
  change: (tx: Database, study: StudyRow) => Promise<T>,
): Promise<T> {
  return transactionWhenUnlocked(LOCK_TIMEOUT_MS, async (tx) => {
    // Not "for update", which would also hold up the audit rows that experts' saves write.
    const [current] = await tx
      .select()
      .from(studies)
      .where(eq(studies.id, study.id))
      .for("no key update", { noWait: true });
    if (!current) throw new Refusal("This study has been deleted.");
    return change(tx, current);
  });
}
