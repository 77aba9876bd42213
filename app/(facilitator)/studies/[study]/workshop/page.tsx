import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Console, Watching } from "@/components/facilitator/workshop/console";
import { PastWorkshops } from "@/components/facilitator/workshop/past-workshops";
import { ActionButton } from "@/components/ui/action-button";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { EmptyState } from "@/components/ui/empty-state";
import { placesOf } from "@/lib/methods/places";
import { requireStudy } from "@/lib/server/guard/guard";
import { currentRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { pastWorkshops } from "@/lib/server/workshops/past";
import { agendaOf, consoleSnapshot, projectorSnapshot } from "@/lib/server/workshops/queries";
import { synthesiseAction } from "../../actions";
import { chooseResultsUseAction, setAgreedValueAction } from "../agreed-actions";
import { addOnTheSpotAction } from "../proposals/actions";
import type { StudyPageProps } from "../props";
import { startWorkshopAction } from "./actions";
import { rankingSoFar } from "./ranking";

export const metadata: Metadata = { title: "Workshop" };

const REFRESH_SECONDS = 20;

async function NoWorkshop({ access }: { access: StudyAccess }): Promise<ReactNode> {
  const { id } = access.study;
  const round = await currentRound(access);
  const start = (
    <ActionButton look="primary" action={startWorkshopAction.bind(null, id)}>
      Start a workshop
    </ActionButton>
  );
  return (
    <>
      <AutoRefresh seconds={REFRESH_SECONDS} />
      <EmptyState title="Rate together, in one room or on a call" action={start}>
        People join on their phones and vote unseen, and you reveal the answers without names.
        {(!round || round.closedAt) && ` This opens round ${(round?.number ?? 0) + 1}.`}
      </EmptyState>
      <PastWorkshops study={id} workshops={await pastWorkshops(access)} />
    </>
  );
}

export default async function WorkshopPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model } = access.study;
  if (access.role === "viewer") {
    const watched = await projectorSnapshot(access);
    return watched.workshop ? (
      <Watching study={id} initial={watched} />
    ) : (
      <NoWorkshop access={access} />
    );
  }
  const snapshot = await consoleSnapshot(access);
  if (!snapshot.workshop) return <NoWorkshop access={access} />;
  const ranking = await rankingSoFar(access);
  return (
    <>
      <AutoRefresh seconds={ranking.isComputing ? 1 : REFRESH_SECONDS} />
      <Console
        study={id}
        initial={snapshot}
        agenda={await agendaOf(access)}
        ranking={ranking}
        places={placesOf(model)}
        add={addOnTheSpotAction.bind(null, id)}
        agreedActions={{
          set: setAgreedValueAction.bind(null, id),
          chooseUse: chooseResultsUseAction.bind(null, id),
        }}
        synthesise={synthesiseAction.bind(null, id)}
      />
    </>
  );
}
