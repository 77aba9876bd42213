import { useEffect } from "react";
import { isOfflineCopy, keepPage, keepState, keptState } from "@/lib/client/offline-copy";
import type { Outbox } from "@/lib/client/outbox/outbox";

/**
 * Lets an expert's own link reload with no connection. Call it before `useOutboxLifecycle`, so that
 * the server's answers come after the kept ones.
 */
export function useOfflineCopy(outbox: Outbox): void {
  useEffect(() => {
    if (!location.pathname.startsWith("/e/")) return;
    if (isOfflineCopy()) outbox.resume(keptState());
    outbox.onConfirmed = keepState;
    keepPage();
  }, [outbox]);
}
