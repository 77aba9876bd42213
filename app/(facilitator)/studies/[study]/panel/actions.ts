"use server";

import { redirect } from "next/navigation";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import { studyAction } from "@/lib/server/guard/guard";
import {
  addExperts,
  assignItems,
  removeExpert,
  revokeLink,
  updateExpert,
} from "@/lib/server/panel/mutations";
import type { Outcome } from "@/lib/server/platform/refusal";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { applyModel, closeRound, reopenRound, setDeadline } from "@/lib/server/rounds/mutations";
import { setOfferedForms } from "@/lib/server/studies/offered-forms";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import { mailExperts } from "@/lib/server/workflows/mail/mail-experts";
import type { ExpertDetails } from "@/lib/shared/forms/expert";
import type { MailRequest } from "@/lib/shared/forms/mail";
import type { Deadline, RoundPlan } from "@/lib/shared/forms/round";
import { isTeamPanel } from "@/lib/shared/team-scores";

export async function addExpertsAction(study: string, experts: ExpertDetails[]): Promise<Outcome> {
  return studyAction({ study }, (access) => addExperts(access, experts));
}

export async function updateExpertAction(
  expert: string,
  details: ExpertDetails,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ expert }, (access) => updateExpert(access, expert, details, seen));
}

export async function assignItemsAction(
  expert: string,
  items: string[] | null,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ expert }, (access) => assignItems(access, expert, items, seen));
}

export async function revokeLinkAction(expert: string): Promise<Outcome> {
  return studyAction({ expert }, (access) => revokeLink(access, expert));
}

export async function removeExpertAction(expert: string): Promise<Outcome> {
  return studyAction({ expert }, (access) => removeExpert(access, expert));
}

export async function openRoundAction(study: string, plan: RoundPlan): Promise<Outcome> {
  return studyAction({ study }, async (access) => {
    await runStudyTask("round", "openRound", access, plan);
    const panel = plan.controls ? await viewPanel(access, null) : [];
    // Nobody is sent a link for a team: the facilitator enters what it says.
    if (panel[0] && isTeamPanel(panel)) redirect(`/paper/${panel[0].id}`);
    // The next step is to invite the experts, which is done on the panel's page.
    redirect(`/studies/${access.study.id}/panel`);
  });
}

export async function applyModelAction(round: string): Promise<Outcome> {
  return studyAction({ round }, (access) => applyModel(access, round));
}

export async function closeRoundAction(round: string): Promise<Outcome> {
  return studyAction({ round }, (access) => closeRound(access, round));
}

export async function reopenRoundAction(round: string): Promise<Outcome> {
  return studyAction({ round }, (access) => reopenRound(access, round));
}

export async function setDeadlineAction(
  round: string,
  deadline: Deadline,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ round }, (access) => setDeadline(access, round, deadline, seen));
}

export async function mailExpertsAction(
  round: string,
  request: MailRequest,
): Promise<Outcome<number>> {
  return studyAction({ round }, (access) => mailExperts(access, round, request));
}

export async function eraseExpertAction(expert: string): Promise<Outcome> {
  return studyAction(
    { expert },
    (access) => runStudyTask("erasure", "eraseExpert", access, expert),
    "owner",
  );
}

export async function setOfferedFormsAction(
  study: string,
  forms: ScaleForm[],
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => setOfferedForms(access, forms, seen));
}
