import type { RoundRow } from "@/db/schema";
import { TooLarge } from "@/lib/engine/core/too-large";
import { Refusal } from "@/lib/server/platform/refusal";
import { findResult, isOutOfDate } from "@/lib/server/results/queries";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { currentRound, isAheadOfTeam } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { saveTeamScores } from "./worksheet/team-scores";

// What is done with the latest round before another takes its place.

/** Carries a team's scores over to its worksheet as it is now, and returns the round they are in. */
export async function catchUpTeam(access: StudyAccess, latest: RoundRow): Promise<RoundRow> {
  if (!(await isAheadOfTeam(access))) return latest;
  await saveTeamScores(access, []);
  return (await currentRound(access)) ?? latest;
}

/**
 * Gives the latest round a result that is up to date. One that gives none, having no answers or no
 * weights, is no reason not to go on.
 */
export async function keepResult(access: StudyAccess): Promise<void> {
  const round = await currentRound(access);
  const stored = await findResult(access);
  if (!round || (stored && !(await isOutOfDate(access, round, stored)))) return;
  try {
    await synthesiseStudy(access);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof TooLarge)) throw error;
  }
}
