"use server";

import { studyAction } from "@/lib/server/guard/guard";
import { type Outcome, Refusal } from "@/lib/server/platform/refusal";
import { currentRound } from "@/lib/server/rounds/queries";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import { runCommand } from "@/lib/server/workshops/commands";

/** Opens a round first, if none is open. */
export async function startWorkshopAction(study: string): Promise<Outcome> {
  return studyAction({ study }, async (access) => {
    let round = await currentRound(access);
    if (!round || round.closedAt) {
      const plan = { after: round?.id ?? null, items: null, feedback: false };
      await runStudyTask("round", "openRound", access, plan);
      round = await currentRound(access);
    }
    if (!round) throw new Refusal("The round could not be opened. Reload the page.");
    await runCommand(access, { type: "start", round: round.id });
  });
}
