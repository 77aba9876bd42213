import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DecidedProposals } from "@/components/facilitator/proposals/decided-proposals";
import { ProposingCard } from "@/components/facilitator/proposals/proposing-card";
import { WaitingProposals } from "@/components/facilitator/proposals/waiting-proposals";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { placesOf } from "@/lib/methods/places";
import { requireStudy } from "@/lib/server/guard/guard";
import { viewProposingSetup } from "@/lib/server/proposals/invitations";
import { listProposals, waitingProposals } from "@/lib/server/proposals/queries";
import { currentRound } from "@/lib/server/rounds/queries";
import { hasLiveWorkshop } from "@/lib/server/workshops/queries";
import type { StudyPageProps } from "../props";
import { decideProposalsAction, setGuideWordsAction, setProposingAction } from "./actions";

export const metadata: Metadata = { title: "Proposals" };

export default async function ProposalsPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model } = access.study;
  const [setup, groups, decided, round] = await Promise.all([
    viewProposingSetup(access),
    waitingProposals(access),
    listProposals(id, ["accepted", "merged", "declined"]),
    currentRound(access),
  ]);
  const hasWorkshop = await hasLiveWorkshop(access);
  return (
    <>
      {setup.isOpen && <AutoRefresh seconds={10} />}
      <ProposingCard
        study={id}
        setup={setup}
        setOpen={setProposingAction.bind(null, id)}
        setGuideWords={setGuideWordsAction.bind(null, id)}
      />
      <WaitingProposals
        groups={groups}
        places={placesOf(model)}
        round={
          round && !round.closedAt ? { id: round.id, number: round.number, hasWorkshop } : null
        }
        decide={decideProposalsAction.bind(null, id)}
      />
      <DecidedProposals proposals={decided.toReversed()} />
    </>
  );
}
