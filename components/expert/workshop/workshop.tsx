import { type ReactNode, useCallback, useEffect, useState } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { fetchSections } from "@/lib/client/workshop/sections";
import { LiveWorkshop } from "./live-workshop";
import { ThanksScreen } from "./plain-screens";

interface WorkshopProps {
  id: string;
  token: string;
  /** False while the expert is in their own questionnaire, which then shows only the way here. */
  isShown: boolean;
  onShow: (isShown: boolean) => void;
}

/** A participant's side of one workshop, from its start to the thanks. */
export function Workshop(props: WorkshopProps): ReactNode {
  const { token, isShown, onShow } = props;
  const { language } = useTranslator();
  const outbox = useFromOutbox((own) => own);
  const [ending, setEnding] = useState<"thanks" | "quiet">();
  const end = useCallback(
    (hasTakenPart: boolean): void => {
      setEnding(hasTakenPart ? "thanks" : "quiet");
      if (!hasTakenPart) onShow(false);
    },
    [onShow],
  );
  useEffect(() => {
    if (!ending) return;
    // The round may have closed too, or have gained items that were never put to the vote.
    void outbox.refresh();
    void fetchSections(outbox, token, language);
  }, [ending, outbox, token, language]);

  if (!ending) return <LiveWorkshop {...props} onEnd={end} />;
  return isShown && <ThanksScreen onLeave={() => onShow(false)} />;
}
