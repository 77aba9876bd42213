import { setTimeout } from "node:timers/promises";
import { isRating } from "@/lib/engine/methods/families";
import { applyModel } from "@/lib/rounds/mutations";
import { openRound } from "@/lib/rounds/open";
import { asksNothing, canApplyModel, currentRound, modelDiffers } from "@/lib/rounds/queries";
import { log } from "@/lib/server/log";
import { outcomeOf, Refusal } from "@/lib/server/refusal";
import type { StudyAccess } from "@/lib/studies/access";
import { synthesiseStudy } from "./synthesise";

const PATIENCE_MS = 1_500;

/** A causal model that takes longer than a moment goes on in the background, and the page shows its progress. */
export async function startSynthesis(access: StudyAccess): Promise<void> {
  const { study } = access;
  const round = await currentRound(access);
  // With everything known from data there is nobody to wait for, but a result still belongs to a round.
  if (asksNothing(study.model) && (!round || modelDiffers(study.model, round.model))) {
    if (round && canApplyModel(study, round)) await applyModel(access, round.id);
    else await openRound(access, { after: round?.id ?? null, items: null, feedback: false });
  }
  const done = outcomeOf(() => synthesiseStudy(access));
  const outcome = await (isRating(study) ? done : Promise.race([done, setTimeout(PATIENCE_MS)]));
  if (!outcome) done.catch((error: unknown) => log("error", "synthesis.failed", { study: study.id }, error));
  else if (!outcome.ok) throw new Refusal(outcome.message);
}
