import { and, eq, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type RoundRow, rounds, type StudyRow } from "@/db/schema";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { isSilentCopy } from "@/lib/server/mail/copies";
import { scheduleReminder } from "@/lib/server/mail/reminders";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { type Deadline, deadlineSchema } from "@/lib/shared/forms/round";
import { endLiveWorkshop } from "./end-workshop";
import { canApplyModel, latestRound } from "./queries";
import { isAdoption } from "./sections";
import { lockStudyExclusively } from "./study-lock";

export function refuseIfArchived(study: StudyRow): void {
  if (study.archivedAt) throw new Refusal("This study is archived. Restore it first.");
}

/** Waits for saves in flight, so every answer that was acknowledged is in, and no later one. */
export async function closeOpenRound(tx: Database, access: StudyAccess): Promise<void> {
  await lockStudyExclusively(tx, access.study.id);
  await endLiveWorkshop(tx, access);
  const [closed] = await tx
    .update(rounds)
    .set({ closedAt: sql`now()` })
    .where(and(eq(rounds.studyId, access.study.id), isNull(rounds.closedAt)))
    .returning({ number: rounds.number });
  if (closed) await recordEvent(tx, access.actor, "round.closed", { round: closed.number });
}

/** Guards against a stale page: only the latest round can change. */
export function changeRound<T>(
  access: StudyAccess,
  id: string,
  change: (tx: Database, round: RoundRow, study: StudyRow) => Promise<T>,
): Promise<T> {
  return changeStudy(access, async (tx, study) => {
    const round = await latestRound(tx, study.id);
    if (round?.id !== id)
      throw new Refusal("A later round has been opened since. Reload the page.");
    return change(tx, round, study);
  });
}

export function closeRound(access: StudyAccess, id: string): Promise<void> {
  return changeRound(access, id, (tx) => closeOpenRound(tx, access));
}

export function reopenRound(access: StudyAccess, id: string): Promise<void> {
  return changeRound(access, id, async (tx, round, study) => {
    refuseIfArchived(study);
    if (!round.closedAt) return;
    if (isAdoption(round))
      throw new Refusal(`Round ${round.number} adopted a control's ratings, and asks nothing.`);
    await tx.update(rounds).set({ closedAt: null }).where(eq(rounds.id, id));
    if (!(await isSilentCopy(tx, study.id))) await scheduleReminder(tx, id, round.deadline);
    await recordEvent(tx, access.actor, "round.reopened", { round: round.number });
  });
}

/**
 * Puts the draft in place of the round's model, so that the same answers can be combined anew with
 * nobody asked again.
 */
export function applyModel(access: StudyAccess, id: string): Promise<void> {
  return changeRound(access, id, async (tx, round, study) => {
    if (!canApplyModel(study, round))
      throw new Refusal(
        "The model has problems to mend, or asks other questions and so needs a new round.",
      );
    // The round keeps its own controls, since answers may have been given about them.
    const model = overlayControls(study.model, round.model);
    await tx.update(rounds).set({ model }).where(eq(rounds.id, id));
    await recordEvent(tx, access.actor, "model.applied", {
      round: round.number,
      revision: study.modelRevision,
    });
  });
}

/** A deadline informs and reminds. It closes nothing: a late answer is worth more than none. */
export async function setDeadline(
  access: StudyAccess,
  id: string,
  input: Deadline,
  seen?: unknown,
): Promise<void> {
  const chosen = accept(deadlineSchema, input);
  const deadline = chosen && new Date(chosen.at);
  if (deadline && deadline <= new Date())
    throw new Refusal("That time has passed. Choose a later one.");
  await changeRound(access, id, async (tx, round) => {
    refuseIfChanged(
      round.deadline,
      seen,
      round.deadline
        ? `the deadline is now ${round.deadline.toUTCString()}`
        : "the deadline was removed",
    );
    await tx
      .update(rounds)
      .set({ deadline, timeZone: chosen?.timeZone ?? null })
      .where(eq(rounds.id, id));
    await scheduleReminder(tx, id, deadline);
    await recordEvent(tx, access.actor, "deadline.set", { round: round.number, deadline });
  });
}
