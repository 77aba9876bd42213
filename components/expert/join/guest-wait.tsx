import { type ReactNode, useEffect, useState } from "react";
import { focusHeading } from "@/components/expert/questionnaire/lazy";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { fetchGuestStatus } from "@/lib/client/workshop/joining";
import { pause } from "@/lib/client/workshop/pause";
import { type GuestStatus, type JoinTicket, POLL_MS } from "@/lib/shared/workshop-protocol";

export interface Guest extends JoinTicket {
  name: string;
  code: string;
  /** They have been sent on once. Whoever comes here next may be someone else on the same device. */
  wasAdmitted?: boolean;
}

interface GuestWaitProps {
  guest: Guest;
  /** Stores what the next visit should find. */
  onKeep: (guest: Guest | null) => void;
  onStartAgain: () => void;
}

export function GuestWait({ guest, onKeep, onStartAgain }: GuestWaitProps): ReactNode {
  const t = useTranslator();
  const [status, setStatus] = useState<GuestStatus>({ ...guest, state: "waiting" });
  const [isOffline, setOffline] = useState(false);
  useEffect(() => {
    const waiting = new AbortController();
    const wait = async (): Promise<void> => {
      const found = await fetchGuestStatus(guest);
      if (waiting.signal.aborted) return;
      setOffline(!found);
      if (!found || found.state === "waiting") {
        await pause(POLL_MS, waiting.signal);
        return wait();
      }
      setStatus(found);
      if (found.state !== "admitted") return onKeep(null);
      if (guest.wasAdmitted) return;
      onKeep({ ...guest, wasAdmitted: true });
      location.replace(found.link);
    };
    void wait();
    return () => waiting.abort();
  }, [guest, onKeep]);

  const { state } = status;
  // Their last workshop is over, so they have come for another.
  const isStale = state === "gone" && guest.wasAdmitted;
  useEffect(() => {
    if (isStale) onStartAgain();
  }, [isStale, onStartAgain]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each state has a heading of its own
  useEffect(focusHeading, [state]);

  const isOver = state === "declined" || state === "gone";
  return (
    <>
      <h1 className="title">{t(`join.${state}Title`)}</h1>
      {isOver && <p>{t(`join.${state}Text`)}</p>}
      {state === "waiting" && (
        <>
          <p>{t.rich("join.waitingText", { name: guest.name })}</p>
          <p className="rounded-xl bg-sunken p-3 text-center">
            <span className="hint block">{t("join.tag")}</span>
            <span className="font-semibold text-3xl tracking-widest">{guest.tag}</span>
          </p>
          {isOffline && <Notice tone="warn" urgent title={t("join.offline")} />}
        </>
      )}
      {status.state === "admitted" && (
        <a href={status.link} className={buttonClass("primary", "w-full")}>
          {t("join.goOn", { name: guest.name })}
        </a>
      )}
      <Button look={isOver ? "primary" : "quiet"} className="w-full" onClick={onStartAgain}>
        {t("join.startAgain")}
      </Button>
    </>
  );
}
