import type { ReactNode } from "react";
import { keepPresentAnswers, useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { sectionTitle } from "@/lib/engine/localised/labels";
import type { Section } from "@/lib/engine/questions/questionnaire";

/** For a row that supposes a control. */
export function GridNoChange({ section }: { section: Section }): ReactNode {
  const t = useTranslator();
  const outbox = useFromOutbox((own) => own);
  const isDone = useFromOutbox(({ store }) => store.progress(section).state === "done");
  return (
    <Button
      className="my-1"
      aria-label={
        isDone ? undefined : t("answering.noChangeTo", { title: sectionTitle(section, t) })
      }
      disabled={isDone}
      onClick={() => outbox.change((store) => keepPresentAnswers(store, section))}
    >
      {isDone ? t("answering.rowDone") : t("answering.noChange")}
    </Button>
  );
}
