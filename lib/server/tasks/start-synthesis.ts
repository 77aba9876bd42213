import { setTimeout } from "node:timers/promises";
import { familyFor } from "@/lib/methods/registry";
import { log } from "@/lib/server/platform/log";
import { outcomeOf, Refusal } from "@/lib/server/platform/refusal";
import { withComputationRow } from "@/lib/server/results/computation";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { applyModel } from "@/lib/server/rounds/mutations";
import {
  asksNothing,
  canApplyModel,
  currentRound,
  isAheadOfTeam,
  modelDiffers,
} from "@/lib/server/rounds/queries";
import { findStudyAccess, type StudyAccess } from "@/lib/server/studies/access";
import { runStudyTask, runTask } from "./run-task";

const MAX_WAIT_MS = 1_500;

/**
 * With everything known from data there is nobody to wait for, but a result still belongs to a
 * round.
 */
async function freezeModelIfNothingIsAsked(access: StudyAccess): Promise<void> {
  const { study } = access;
  if (!asksNothing(study.model)) return;
  const round = await currentRound(access);
  if (round && !modelDiffers(study.model, round.model)) return;
  if (round && canApplyModel(study, round)) await applyModel(access, round.id);
  else
    await runStudyTask("round", "openRound", access, {
      after: round?.id ?? null,
      items: null,
      feedback: false,
    });
}

/**
 * If it takes longer than a moment it goes on in the background, where the page can follow or
 * cancel it.
 */
async function synthesiseInBackground(access: StudyAccess): Promise<void> {
  const study = access.study.id;
  const done = outcomeOf(() =>
    withComputationRow(access, (control) =>
      runTask("synthesise", [access], { ...control, lane: `synthesis ${study}` }),
    ),
  );
  const outcome = await Promise.race([done, setTimeout(MAX_WAIT_MS)]);
  if (!outcome) done.catch((error: unknown) => log("error", "synthesis.failed", { study }, error));
  else if (!outcome.ok) throw new Refusal(outcome.message);
}

export async function startSynthesis(access: StudyAccess): Promise<void> {
  if (await isAheadOfTeam(access)) await runStudyTask("round", "saveTeamScores", access, []);
  await freezeModelIfNothingIsAsked(access);
  if (familyFor(access.study.model).mayTakeLong) await synthesiseInBackground(access);
  else await runStudyTask("synthesis", "synthesise", access);
}

/** As `startSynthesis`, after applying the draft to the round if it asks the panel nothing new. */
export async function synthesiseDraft(access: StudyAccess): Promise<void> {
  const { study } = access;
  const round = await currentRound(access);
  if (round && modelDiffers(study.model, round.model) && canApplyModel(study, round))
    await applyModel(access, round.id);
  await startSynthesis(access);
}

async function hasCurrentResult(access: StudyAccess): Promise<boolean> {
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  return round !== null && stored !== null && !(await needsSynthesis(access, round, stored));
}

/**
 * Makes a change, and synthesises again if that alone has put the result out of date. If it was
 * behind already, the facilitator still chooses when new answers come into it.
 */
export async function keepingResultCurrent<T>(
  access: StudyAccess,
  change: () => Promise<T>,
): Promise<T> {
  const wasCurrent = await hasCurrentResult(access);
  const value = await change();
  const changed = wasCurrent && (await findStudyAccess(access.account, { study: access.study.id }));
  // The change is saved even if this is refused. The page then shows the result as out of date.
  if (changed && !(await hasCurrentResult(changed))) await outcomeOf(() => startSynthesis(changed));
  return value;
}
