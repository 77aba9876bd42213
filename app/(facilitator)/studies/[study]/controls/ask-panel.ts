import type { AskPanelProps } from "@/components/facilitator/rounds/ask-panel-dialog";
import type { ClosingRound } from "@/components/facilitator/rounds/closing-notice";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { askableControls } from "@/lib/server/rounds/control-rounds";
import { currentRound, planNextRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { isTeamPanel } from "@/lib/shared/team-scores";
import { openRoundAction } from "../panel/actions";

/** Null where no round is open. */
export async function closingRound(access: StudyAccess): Promise<ClosingRound | null> {
  const round = await currentRound(access);
  if (!round || round.closedAt) return null;
  const panel = await viewPanel(access, round);
  const waiting = panel.filter(({ state, required }) => state !== "submitted" && required > 0);
  return { number: round.number, waiting: waiting.map(({ name }) => name) };
}

/** What the Controls page needs to offer a round on controls. */
export async function askPanel(access: StudyAccess): Promise<AskPanelProps> {
  const { id } = access.study;
  const round = await currentRound(access);
  const panel = await viewPanel(access, null);
  return {
    study: id,
    controls: await askableControls(access),
    plan: planNextRound(access, round),
    after: round?.id ?? null,
    closing: await closingRound(access),
    isTeam: panel.length > 0 && isTeamPanel(panel),
    open: openRoundAction.bind(null, id),
  };
}
