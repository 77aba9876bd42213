import { randomUUID } from "node:crypto";
import { type Database, db, driverOf } from "@/db/client";
import { log } from "./log";

// Tells every instance that something has changed, through LISTEN and NOTIFY. A notice carries no
// data: whoever hears one reads the tables. So a notice that is missed costs only time.

const CHANNEL = "credence_changes";
const PROBE_MS = 10_000;
const POLL_MS = 1_000;

/** A listener may gather "soon" notices before it acts. */
export type Urgency = "now" | "soon";
type Listener = (urgency: Urgency) => void;

interface Hearing {
  listeners: Map<Listener, string>;
  stop(): void;
}

// Each of Next's bundles has its own copy of this module.
const shared = globalThis as { credenceHearing?: Hearing };

/** It is delivered when the transaction commits. */
export async function notify(tx: Database, topic: string, urgency: Urgency): Promise<void> {
  await driverOf(tx)`select pg_notify(${CHANNEL}, ${`${topic} ${urgency}`})`;
}

function startHearing(): Hearing {
  const listeners = new Map<Listener, string>();
  const probeTopic = randomUUID();
  // A pooler can accept LISTEN and then deliver nothing, so only a notice that comes back is proof.
  let hearsNotices = false;
  let probeIsOut = false;
  let subscription: Promise<{ unlisten(): Promise<void> } | undefined> | undefined;

  const wakeAll = (): void => {
    for (const listener of listeners.keys()) listener("now");
  };
  const onNotice = (payload: string): void => {
    const [topic, urgency] = payload.split(" ");
    if (topic === probeTopic) {
      probeIsOut = false;
      if (!hearsNotices) wakeAll();
      hearsNotices = true;
    }
    for (const [listener, wanted] of listeners)
      if (wanted === topic) listener(urgency === "now" ? "now" : "soon");
  };
  const onLost = (): void => {
    hearsNotices = false;
  };
  const probe = (): void => {
    probeIsOut = true;
    notify(db(), probeTopic, "now").catch(onLost);
  };
  const check = (): void => {
    if (probeIsOut && hearsNotices) log("warn", "notifications.lost");
    if (probeIsOut) onLost();
    if (subscription) {
      probe();
      return;
    }
    // The driver keeps one connection for this, and reconnects by itself once it has had one.
    subscription = driverOf(db())
      .listen(CHANNEL, onNotice, probe, onLost)
      .catch((error: unknown) => {
        log("warn", "notifications.refused", {}, error);
        subscription = undefined;
        return undefined;
      });
  };

  check();
  const probing = setInterval(check, PROBE_MS).unref();
  const polling = setInterval(() => hearsNotices || wakeAll(), POLL_MS).unref();
  return {
    listeners,
    stop() {
      clearInterval(probing);
      clearInterval(polling);
      subscription?.then((active) => active?.unlisten()).catch(() => {});
    },
  };
}

/**
 * Calls the listener when the topic may have changed: on a notice, after a lost connection is back,
 * and every second while notices do not arrive. Returns the function that ends this.
 */
export function subscribe(topic: string, listener: Listener): () => void {
  shared.credenceHearing ??= startHearing();
  const { listeners, stop } = shared.credenceHearing;
  listeners.set(listener, topic);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    stop();
    shared.credenceHearing = undefined;
  };
}
