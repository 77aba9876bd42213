"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import type { AddDialogProps } from "@/components/facilitator/proposals/add-dialog";
import { Notice } from "@/components/ui/notice";
import { TextLink } from "@/components/ui/text-link";
import { useLiveView } from "@/components/ui/use-live-view";
import type { Outcome } from "@/lib/server/platform/refusal";
import { isLocalUrl } from "@/lib/shared/local-url";
import {
  type AgendaItem,
  type ConsoleView,
  type ProjectorView,
  type Snapshot,
  WORKSHOP_ROUTES,
} from "@/lib/shared/workshop-protocol";
import { nextItem } from "@/lib/shared/workshop-steps";
import { AddToAgenda } from "./add-to-agenda";
import { Agenda } from "./agenda";
import { type AgreedActions, AgreedCard } from "./agreed-card";
import { ConnectionNotice } from "./connection-notice";
import { CurrentItem } from "./current-item";
import { RankingSoFar, type RankingSummary } from "./ranking-so-far";
import { ReasonScreening } from "./reason-screening";
import { ProjectorLink, RoomCard } from "./room-card";
import { senderOn } from "./send";
import { EndButton, StepBar } from "./step-bar";
import { WaitingGuests } from "./waiting-guests";

/** Loads the rest of the page again when the workshop has ended, or a reveal has outdated it. */
function useRefreshOnChange(live: ProjectorView | null, rendered: ProjectorView | null): void {
  const router = useRouter();
  const stageOf = (view: ProjectorView | null): string =>
    [view?.id, view?.ballot?.reveal && view.ballot.id].join();
  const stage = stageOf(live);
  const isBehind = stage !== stageOf(rendered) && (!live || Boolean(live.ballot?.reveal));
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new stage needs its own refresh
  useEffect(() => {
    if (isBehind) router.refresh();
  }, [router, isBehind, stage]);
}

function LocalAddressNotice({ page }: { page: string }): ReactNode {
  return (
    <Notice tone="warn" title="Phones cannot join: the address works only on this computer">
      <p>
        It is {page}. Start Credence with one that they can reach, for example{" "}
        <kbd className="whitespace-normal">
          npm start -- --host 0.0.0.0 --url http://your-server:3000
        </kbd>
      </p>
    </Notice>
  );
}

interface ConsoleProps extends Pick<AddDialogProps, "places" | "add"> {
  study: string;
  initial: Snapshot<ConsoleView>;
  agenda: AgendaItem[];
  ranking: RankingSummary;
  agreedActions: AgreedActions;
  synthesise: () => Promise<Outcome>;
}

/** Drives a live workshop. */
export function Console({
  study,
  initial,
  agenda,
  ranking,
  places,
  add,
  agreedActions,
  synthesise,
}: ConsoleProps): ReactNode {
  const { snapshot, status, connection } = useLiveView({
    address: WORKSHOP_ROUTES.console(study),
    initial,
  });
  const view = snapshot?.workshop ?? null;
  useRefreshOnChange(view, initial.workshop);
  if (!view) return <p className="lead">The workshop has ended.</p>;
  const { ballot, invitation } = view;
  const send = senderOn(connection);
  const isUnreachable = invitation !== null && isLocalUrl(invitation.page);
  const isFinished = ballot?.state === "revealed" && !nextItem(view, agenda);
  return (
    <div className="space-y-2">
      <ConnectionNotice status={status} />
      {isUnreachable && !ballot && <LocalAddressNotice page={invitation.page} />}
      <StepBar view={view} agenda={agenda} send={send} />
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_23rem]">
        <div className="space-y-4">
          <WaitingGuests view={view} send={send} />
          <CurrentItem view={view}>
            {ballot && <ReasonScreening view={view} ballot={ballot} send={send} />}
          </CurrentItem>
          <AgreedCard view={view} actions={agreedActions} />
          {(ballot || ranking.rows.length > 0) && (
            <RankingSoFar
              study={study}
              ranking={ranking}
              hasHiddenVotes={ballot !== null && ballot.state !== "revealed"}
              synthesise={synthesise}
            />
          )}
        </div>
        <div className="space-y-4">
          <RoomCard study={study} view={view} send={send} />
          <Agenda view={view} agenda={agenda} send={send}>
            <AddToAgenda view={view} places={places} add={add} send={send} />
            <TextLink href={`/studies/${study}/proposals`} className="text-sm">
              Let the panel propose hazards
            </TextLink>
          </Agenda>
          {!isFinished && <EndButton view={view} send={send} />}
        </div>
      </div>
    </div>
  );
}

interface WatchingProps {
  study: string;
  initial: Snapshot<ProjectorView>;
}

/** For viewers, who see what the room sees. */
export function Watching({ study, initial }: WatchingProps): ReactNode {
  const { snapshot, status } = useLiveView({ address: WORKSHOP_ROUTES.projector(study), initial });
  const view = snapshot?.workshop ?? null;
  useRefreshOnChange(view, initial.workshop);
  if (!view) return <p className="lead">The workshop has ended.</p>;
  return (
    <>
      <ConnectionNotice status={status} />
      <CurrentItem view={view} />
      <ProjectorLink study={study} />
    </>
  );
}
