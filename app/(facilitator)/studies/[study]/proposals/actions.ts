"use server";

import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { setGuideWords, setProposing } from "@/lib/server/proposals/settings";
import { addOnTheSpot } from "@/lib/server/workflows/additions/add-on-the-spot";
import type { Added } from "@/lib/server/workflows/additions/add-to-study";
import { decideProposals } from "@/lib/server/workflows/additions/decide-proposals";
import type { Addition } from "@/lib/shared/forms/addition";
import type { ProposalDecision } from "@/lib/shared/forms/proposal";

export async function addOnTheSpotAction(study: string, input: Addition): Promise<Outcome<Added>> {
  return studyAction({ study }, (access) => addOnTheSpot(access, input));
}

export async function setProposingAction(study: string, isOpen: boolean): Promise<Outcome> {
  return studyAction({ study }, (access) => setProposing(access, isOpen));
}

export async function setGuideWordsAction(
  study: string,
  words: string[],
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => setGuideWords(access, words, seen));
}

export async function decideProposalsAction(
  study: string,
  decision: ProposalDecision,
): Promise<Outcome> {
  return studyAction({ study }, (access) => decideProposals(access, decision));
}
