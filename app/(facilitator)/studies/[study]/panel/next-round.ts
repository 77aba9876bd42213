import type { NextRoundProps } from "@/components/methods/shared/next-round-dialog";
import { isOnOffer } from "@/lib/engine/controls/model";
import { partsOf, questionnaire } from "@/lib/engine/methods/methods";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { countReleases } from "@/lib/server/review/queries";
import { currentRound, planNextRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { openRoundAction } from "./actions";

/** What any page needs to offer the next round. */
export async function nextRound(access: StudyAccess): Promise<NextRoundProps> {
  const { id, model } = access.study;
  const round = await currentRound(access);
  const { decisions } = await verdictsOf(access);
  const hasActions = model.controls?.some(isOnOffer) || Object.keys(decisions).length > 0;
  return {
    controlsLink: hasActions ? `/studies/${id}/controls` : undefined,
    plan: planNextRound(access, round),
    previous: round && { id: round.id, open: !round.closedAt },
    items: partsOf(model),
    askable: questionnaire(model).flatMap((section) => ("item" in section ? [section.item] : [])),
    releases: await countReleases(round),
    open: openRoundAction.bind(null, id),
  };
}

/** Only the latest round's result can say what to ask next. */
export async function roundAfter(
  access: StudyAccess,
  stored: StoredResult,
): Promise<NextRoundProps | undefined> {
  const next = await nextRound(access);
  return next.plan.number === stored.roundNumber + 1 ? next : undefined;
}
