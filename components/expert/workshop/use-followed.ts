import { useEffect, useState } from "react";
import type { PhoneView } from "@/lib/shared/workshop-protocol";

/** How long a form stays after the expert's last touch, and after their last keystroke. */
const HOLD_AFTER_TOUCH_MS = 1_500;
const HOLD_AFTER_TYPING_MS = 4_000;

/** Differs between any two views that are different screens. */
export function stepOf(view: PhoneView | null): string {
  if (!view?.ballot) return view ? "waiting" : "connecting";
  return `${view.ballot.id} ${view.ballot.state}`;
}

function isForm(view: PhoneView | null): boolean {
  return view?.ballot?.state === "voting" && view.asked;
}

/** Whether the expert's hands are on the page, or have only just left it. */
function useIsBusy(): [boolean, (isBusy: boolean) => void] {
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    const hold = (event: Event): void => {
      // A pointer that only hovers is not at work.
      if (event instanceof PointerEvent && event.type === "pointermove" && !event.buttons) return;
      setBusy(true);
      clearTimeout(timer);
      const delay = event instanceof InputEvent ? HOLD_AFTER_TYPING_MS : HOLD_AFTER_TOUCH_MS;
      timer = setTimeout(() => setBusy(false), delay);
    };
    for (const type of ["pointerdown", "pointermove", "keydown", "input"])
      addEventListener(type, hold, { signal: listening.signal, passive: true });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return [isBusy, setBusy];
}

interface Followed {
  view: PhoneView | null;
  /** The room has left the form that is still on show. */
  isBehind: boolean;
  follow: () => void;
}

/** The view to show: the latest, except that a form is not taken from someone who is using it. */
export function useFollowed(latest: PhoneView | null, isShown: boolean): Followed {
  const [isBusy, setBusy] = useIsBusy();
  const [shown, setShown] = useState(latest);
  const isBehind = isShown && isBusy && isForm(shown) && stepOf(shown) !== stepOf(latest);
  if (!isBehind && shown !== latest) setShown(latest);
  return { view: isBehind ? shown : latest, isBehind, follow: () => setBusy(false) };
}
