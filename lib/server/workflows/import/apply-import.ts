import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type ExpertRow, experts, type RoundRow, responses, rounds, studies } from "@/db/schema";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { panelOf } from "@/lib/server/panel/queries";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { findResponse } from "@/lib/server/responses/queries";
import { newReceipt } from "@/lib/server/responses/receipt";
import { writeEntries } from "@/lib/server/responses/write-entries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { storeTeamScores } from "@/lib/server/workflows/worksheet/team-scores";
import type { PreparedImport, ResponseChanges } from "./prepare-import";

async function saveModel(tx: Database, { study, plan }: PreparedImport): Promise<void> {
  if (plan.model === study.model) return;
  await tx
    .update(studies)
    .set({ model: plan.model, modelRevision: study.modelRevision + 1 })
    .where(eq(studies.id, study.id));
}

async function saveTeamScores(
  tx: Database,
  access: StudyAccess,
  { study, worksheet }: PreparedImport,
): Promise<void> {
  if (!worksheet?.scores.length) return;
  const saved = only(await tx.select().from(studies).where(eq(studies.id, study.id)));
  await storeTeamScores(tx, access, saved, worksheet.scores);
}

async function savePanel(
  tx: Database,
  { study, storedPanel, changedPeople }: PreparedImport,
): Promise<void> {
  let position = Math.max(0, ...storedPanel.map((row) => row.position));
  for (const { id: key, ...details } of changedPeople) {
    if (storedPanel.some((row) => row.key === key)) {
      await tx
        .update(experts)
        .set(details)
        .where(and(eq(experts.studyId, study.id), eq(experts.key, key)));
    } else {
      position += 1;
      await tx.insert(experts).values({ ...details, key, studyId: study.id, position });
    }
  }
}

async function openFirstRound(
  tx: Database,
  { actor }: StudyAccess,
  { study, plan }: PreparedImport,
): Promise<RoundRow> {
  const round = only(
    await tx
      .insert(rounds)
      .values({
        studyId: study.id,
        number: 1,
        model: overlayControls(plan.model),
        seeds: study.weighting.seeds,
      })
      .returning(),
  );
  await recordEvent(tx, actor, "round.opened", { round: 1 });
  return round;
}

async function saveResponse(
  tx: Database,
  { actor }: StudyAccess,
  round: RoundRow,
  expert: ExpertRow,
  { written, submits }: ResponseChanges,
): Promise<void> {
  const response =
    (await findResponse(tx, round, expert)) ??
    only(await tx.insert(responses).values({ roundId: round.id, expertId: expert.id }).returning());
  await writeEntries({ tx, actor, expert, round, response }, written);
  if (!submits) return;
  const receipt = newReceipt();
  await tx
    .update(responses)
    .set({ submittedAt: new Date(), receipt, returned: null, onPaper: true })
    .where(eq(responses.id, response.id));
  await recordEvent(tx, actor, "response.submitted", {
    round: round.number,
    expert: expert.key,
    receipt,
  });
}

/** Stores an import that has no problems. The caller holds the study's exclusive lock. */
export async function applyImport(
  tx: Database,
  access: StudyAccess,
  prepared: PreparedImport,
): Promise<void> {
  const { study, changedResponses } = prepared;
  await saveModel(tx, prepared);
  await savePanel(tx, prepared);
  await saveTeamScores(tx, access, prepared);
  if (changedResponses.length === 0) return;

  const round = prepared.round ?? (await openFirstRound(tx, access, prepared));
  const panel = await panelOf(tx, study.id);
  for (const [done, changes] of changedResponses.entries()) {
    reportProgress(done / changedResponses.length);
    const expert = only(panel.filter(({ key }) => key === changes.expert));
    await saveResponse(tx, access, round, expert, changes);
  }
}
