import { db } from "@/db/client";
import { checkModel } from "@/lib/engine/methods/methods";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { isOutOfDate } from "@/lib/server/results/queries";
import { submissionsUpTo } from "@/lib/server/rounds/current-answers";
import {
  asksNothing,
  canApplyModel,
  currentRound,
  modelDiffers,
} from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { findTeamEntries, scoresIn } from "./team-entries";

export interface WorksheetState {
  /** As text, by question key. Null where a panel answers. */
  teamScores: Record<string, string> | null;
  /** There are answers to rank by, and no result has them all yet. */
  canUpdate: boolean;
  /** The draft asks the panel something that the latest round did not. */
  needsRound: boolean;
  /** The draft's first fault, which holds up scores and ranking. */
  modelProblem: string | null;
}

/** `latest` is the study's latest result, if it has one. */
export async function worksheetState(
  access: StudyAccess,
  latest: Pick<StoredResult, "basis"> | null,
): Promise<WorksheetState> {
  const { study } = access;
  const team = await findTeamEntries(db(), study);
  const round = team ? team.round : await currentRound(access);
  const hasChanged = round !== null && modelDiffers(study.model, round.model);
  const needsAnswers = !asksNothing(study.model);
  const needsRound = hasChanged && !team && needsAnswers && !canApplyModel(study, round);
  const hasAnswers = round !== null && (await submissionsUpTo(db(), round)).length > 0;
  const isStale =
    !round || !latest || (hasChanged && !needsRound) || (await isOutOfDate(access, round, latest));
  const [problem] = checkModel(withoutControls(study.model));
  return {
    teamScores: team && scoresIn(team),
    canUpdate: isStale && (hasAnswers || !needsAnswers),
    needsRound,
    modelProblem: problem ? [problem.about, problem.message].filter(Boolean).join(": ") : null,
  };
}
