import { type ReactNode, useEffect, useRef, useState } from "react";
import { ProposalsLink } from "@/components/expert/proposals/proposals-link";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { useLiveView } from "@/components/ui/use-live-view";
import { storageKeyOf } from "@/lib/client/outbox/storage";
import { recall, remember } from "@/lib/client/workshop/remembered";
import { type PhoneView, WORKSHOP_ROUTES } from "@/lib/shared/workshop-protocol";
import { Ballot } from "./ballot";
import { ConsentScreen } from "./consent-screen";
import { Invitation } from "./invitation";
import { FloatingNotice, WorkshopPage } from "./page-parts";
import { useConfirmations } from "./use-confirmations";
import { stepOf, useFollowed } from "./use-followed";

interface LiveWorkshopProps {
  id: string;
  token: string;
  isShown: boolean;
  onShow: (isShown: boolean) => void;
  onEnd: (hasTakenPart: boolean) => void;
}

export function LiveWorkshop({ id, token, isShown, onShow, onEnd }: LiveWorkshopProps): ReactNode {
  const t = useTranslator();
  const round = useFromOutbox(({ view }) => view.round?.id);
  const placeKey = `place:${id}:${storageKeyOf(token)}`;
  const { snapshot, status, connection } = useLiveView<PhoneView>({
    address: WORKSHOP_ROUTES.phone,
    token,
  });
  const confirmations = useConfirmations(connection, token);
  const [hasLeft, setHasLeft] = useState(false);
  const isOffline = status === "offline";

  // A page that is reloaded with no connection goes on from where it was.
  useEffect(() => {
    if (snapshot) remember("sessionStorage", placeKey, snapshot.workshop);
  }, [snapshot, placeKey]);
  const [atLoad] = useState(() => recall<PhoneView>("sessionStorage", placeKey));
  const lastKnown = isOffline ? atLoad : null;
  const latest = snapshot ? snapshot.workshop : lastKnown;
  const { view, isBehind, follow } = useFollowed(latest, isShown);

  const hasTakenPart = useRef(false);
  const hasEnded = snapshot?.workshop === null && !isBehind && confirmations.waiting.length === 0;
  useEffect(() => {
    if (view?.attending) hasTakenPart.current = true;
    if (status === "refused") onEnd(false);
    else if (hasEnded) onEnd(hasTakenPart.current);
  }, [view, status, hasEnded, onEnd]);

  const attend = async (): Promise<boolean> => {
    const { ok } = await connection.send({ type: "attend" });
    // This page holds an earlier round's questions.
    if (ok && view?.round !== round) location.assign(location.pathname);
    return ok;
  };
  const leave = (): void => {
    setHasLeft(true);
    onShow(false);
  };

  if (!isShown) return view && <Invitation isNews={!hasLeft} onOpen={() => onShow(true)} />;
  if (view && (!view.attending || view.round !== round)) {
    return (
      <WorkshopPage step="consent" isOffline={isOffline}>
        <ConsentScreen onAttend={attend} onLeave={leave} />
      </WorkshopPage>
    );
  }
  const isSameBallot = latest?.ballot?.id === view?.ballot?.id;
  return (
    <WorkshopPage
      step={stepOf(view)}
      isOffline={isOffline}
      banner={view?.proposing && <ProposalsLink token={token} isOpen />}
    >
      {isBehind && (
        <FloatingNotice text={t(isSameBallot ? "workshop.closedMeanwhile" : "workshop.movedOn")}>
          <Button look="primary" onClick={follow}>
            {t("workshop.follow")}
          </Button>
        </FloatingNotice>
      )}
      <Ballot
        view={view}
        token={token}
        isOffline={isOffline}
        confirmations={confirmations}
        onLeave={leave}
      />
    </WorkshopPage>
  );
}
