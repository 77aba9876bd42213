import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { FloatingNotice } from "./page-parts";

/** The way to a workshop from the expert's own questionnaire. It never takes a screen from them. */
export function Invitation({ isNews, onOpen }: { isNews: boolean; onOpen: () => void }): ReactNode {
  const t = useTranslator();
  const [isDismissed, setDismissed] = useState(false);
  useEffect(() => {
    // The welcome has no fragment, and nothing on it to interrupt.
    if (isNews && location.hash.length <= "#/".length) onOpen();
  }, [isNews, onOpen]);

  if (isNews && !isDismissed) {
    return (
      <FloatingNotice text={t("workshop.started")}>
        <Button look="quiet" onClick={() => setDismissed(true)}>
          {t("workshop.notNow")}
        </Button>
        <Button look="primary" onClick={onOpen}>
          {t("workshop.open")}
        </Button>
      </FloatingNotice>
    );
  }
  return (
    <aside aria-label={t("workshop.name")} className="bg-accent-soft text-center print:hidden">
      <Button look="quiet" onClick={onOpen}>
        {t("workshop.open")}
      </Button>
    </aside>
  );
}
