import { useEffect, useEffectEvent, useState } from "react";
import { useReadOnly } from "@/components/ui/read-only";
import { useAction } from "@/components/ui/use-action";
import type { Appraisal } from "@/lib/engine/controls/model";
import type { SaveAppraisal } from "./appraisal-form";

/** Long enough for a drag, or a run of key presses, to be saved once. */
const PAUSE_MS = 600;

interface SavedBudget {
  budget: number | undefined;
  choose: (budget: number) => void;
  status: string;
  error: string | undefined;
}

/** A budget that shows at once, and is saved after a pause. A viewer's is never saved. */
export function useSavedBudget(appraisal: Appraisal | null, save: SaveAppraisal): SavedBudget {
  const isViewer = useReadOnly();
  const { busy, error, run } = useAction();
  const [chosen, setChosen] = useState<number>();
  const [isUnsent, setUnsent] = useState(false);
  const [wasSaved, setWasSaved] = useState(false);

  const send = useEffectEvent((budget: number) => {
    setUnsent(false);
    run(
      () => save({ ...appraisal, budget }, appraisal),
      () => setWasSaved(true),
    );
  });
  // It waits for an earlier save, whose outcome brings the appraisal that this one replaces.
  useEffect(() => {
    if (!isUnsent || busy || chosen === undefined) return;
    const timer = setTimeout(() => send(chosen), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isUnsent, busy, chosen]);

  const sendIfUnsent = useEffectEvent(() => {
    if (isUnsent && chosen !== undefined) send(chosen);
  });
  // Following a link during the pause must not drop it.
  useEffect(() => () => sendIfUnsent(), []);

  // Once it is saved the study's own is shown, since the appraisal's form can change that too.
  const isSettled = !isViewer && !isUnsent && !busy && !error;
  const savedText = wasSaved && !error ? "Budget saved" : "";
  return {
    budget: isSettled ? appraisal?.budget : (chosen ?? appraisal?.budget),
    choose(budget) {
      setChosen(budget);
      setUnsent(!isViewer);
    },
    status: isUnsent || busy ? "Saving…" : savedText,
    error,
  };
}
