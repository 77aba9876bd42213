"use client";

import { type ReactNode, useCallback, useEffect, useState } from "react";
import { LanguageSwitch } from "@/components/expert/questionnaire/language-switch";
import { Wordmark } from "@/components/ui/plain-page";
import { recall, remember } from "@/lib/client/workshop/remembered";
import { CODE_DIGITS } from "@/lib/shared/workshop-protocol";
import { type Guest, GuestWait } from "./guest-wait";
import { JoinForm } from "./join-form";

const GUEST_KEY = "guest";

/** A guest's way into a workshop. It knows nothing of any study. */
export function Join(): ReactNode {
  const [scanned, setScanned] = useState("");
  const [guest, setGuest] = useState<Guest | null>(null);
  useEffect(() => {
    const readAddress = (): void => {
      const code = location.hash.slice(1);
      const earlier = recall<Guest>("localStorage", GUEST_KEY);
      setScanned(code);
      // Another code may be another workshop's.
      setGuest(!code || earlier?.code === code.slice(0, CODE_DIGITS) ? earlier : null);
    };
    readAddress();
    addEventListener("hashchange", readAddress);
    return () => removeEventListener("hashchange", readAddress);
  }, []);
  const keep = useCallback((next: Guest | null) => remember("localStorage", GUEST_KEY, next), []);
  const show = (next: Guest | null): void => {
    keep(next);
    setGuest(next);
  };

  return (
    <main className="mx-auto max-w-md space-y-4 px-4 py-6 sm:py-24">
      <div className="flex items-center justify-between">
        <Wordmark />
        <LanguageSwitch />
      </div>
      <div className="card space-y-4">
        {guest ? (
          <GuestWait
            key={guest.secret}
            guest={guest}
            onKeep={keep}
            onStartAgain={() => show(null)}
          />
        ) : (
          <JoinForm scanned={scanned} onScanRefused={() => setScanned("")} onAsked={show} />
        )}
      </div>
    </main>
  );
}
