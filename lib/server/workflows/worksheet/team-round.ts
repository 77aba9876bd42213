import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, results, rounds, type StudyRow } from "@/db/schema";
import { checkModel } from "@/lib/engine/methods/methods";
import { seedSections } from "@/lib/engine/panel/seeds";
import { overlayControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { Refusal } from "@/lib/server/platform/refusal";
import { carriedAgreed } from "@/lib/server/rounds/agreed";
import { closeOpenRound } from "@/lib/server/rounds/mutations";
import { canApplyModel, modelDiffers } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import type { TeamEntries } from "./team-entries";

/** A round may take other questions only while no result rests on it, and no entry is orphaned. */
async function canTakeDraft(
  tx: Database,
  study: StudyRow,
  { round, hasOrphans }: TeamEntries,
): Promise<boolean> {
  if (!round || round.closedAt || round.asked) return false;
  if (!isDeepStrictEqual(seedSections(study.weighting.seeds), seedSections(round.seeds)))
    return false;
  if (!modelDiffers(study.model, round.model) || canApplyModel(study, round)) return true;
  return !hasOrphans && (await tx.$count(results, eq(results.roundId, round.id))) === 0;
}

/** An open round that has the draft as its model: the latest if that can be, or else a new one. */
export async function roundForDraft(
  tx: Database,
  access: StudyAccess,
  study: StudyRow,
  found: TeamEntries,
): Promise<RoundRow> {
  const { modelRevision: revision, weighting } = study;
  const { round } = found;
  const [problem] = checkModel(withoutControls(study.model));
  if (problem) {
    const place = problem.about ? `${problem.about}: ` : "";
    throw new Refusal(`Mend the model first. ${place}${problem.message}`);
  }
  if (round && (await canTakeDraft(tx, study, found))) {
    if (!modelDiffers(study.model, round.model)) return round;
    // The round keeps its own controls, since answers may have been given about them.
    const model = overlayControls(study.model, round.model);
    const agreed = carriedAgreed(round, model);
    await tx.update(rounds).set({ model, agreed }).where(eq(rounds.id, round.id));
    await recordEvent(tx, access.actor, "worksheet.applied", { round: round.number, revision });
    return { ...round, model, agreed };
  }
  await closeOpenRound(tx, access);
  const number = (round?.number ?? 0) + 1;
  const model = overlayControls(study.model);
  const agreed = carriedAgreed(round, model);
  const values = { studyId: study.id, number, model, agreed, seeds: weighting.seeds ?? [] };
  const opened = only(await tx.insert(rounds).values(values).returning());
  await recordEvent(tx, access.actor, "round.opened", { round: number });
  return opened;
}
