"use server";

import type { Model } from "@/lib/engine/methods/methods";
import type { ControlChange } from "@/lib/methods/shared/register/changes";
import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import { synthesiseDraft } from "@/lib/server/tasks/start-synthesis";
import { saveWorksheet } from "@/lib/server/workflows/worksheet/save-worksheet";
import type { ScoreChange } from "@/lib/shared/team-scores";

export async function saveWorksheetAction(
  study: string,
  model: Model,
  revision: number,
  changes: ControlChange[],
): Promise<Outcome<number>> {
  return studyAction({ study }, (access) => saveWorksheet(access, model, revision, changes));
}

export async function saveTeamScoresAction(
  study: string,
  changes: ScoreChange[],
): Promise<Outcome> {
  return studyAction({ study }, (access) =>
    runStudyTask("round", "saveTeamScores", access, changes),
  );
}

export async function updateRankingAction(study: string): Promise<Outcome> {
  return studyAction({ study }, synthesiseDraft);
}
