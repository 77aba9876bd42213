import { useEffect, useState } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { storageKeyOf } from "@/lib/client/outbox/storage";
import type { LiveConnection } from "@/lib/client/workshop/live-connection";
import { pause } from "@/lib/client/workshop/pause";
import { recall, remember } from "@/lib/client/workshop/remembered";
import { type PhoneView, POLL_MS } from "@/lib/shared/workshop-protocol";

export interface Confirmations {
  /** The ballots whose confirmation the server has not yet had. */
  waiting: string[];
  add: (ballot: string) => void;
}

/** "Keep my answer" is a vote too, so it is stored on the device until the server has it. */
export function useConfirmations(
  connection: LiveConnection<PhoneView>,
  token: string,
): Confirmations {
  const key = `confirmed:${storageKeyOf(token)}`;
  const [waiting, setWaiting] = useState(() => recall<string[]>("localStorage", key) ?? []);
  const isSaving = useFromOutbox((outbox) => outbox.isSending());
  const [ballot] = waiting;
  useEffect(() => remember("localStorage", key, ballot ? waiting : null), [key, ballot, waiting]);
  useEffect(() => {
    // It confirms what is saved, so it goes after the answers.
    if (!ballot || isSaving) return;
    const sending = new AbortController();
    const send = async (): Promise<void> => {
      while (!sending.signal.aborted) {
        const result = await connection.send({ type: "confirm", ballot });
        if (result.ok || result.refusal !== undefined)
          return setWaiting((ballots) => ballots.filter((other) => other !== ballot));
        await pause(POLL_MS, sending.signal);
      }
    };
    void send();
    return () => sending.abort();
  }, [connection, ballot, isSaving]);
  return { waiting, add: (added) => setWaiting((ballots) => [...ballots, added]) };
}
