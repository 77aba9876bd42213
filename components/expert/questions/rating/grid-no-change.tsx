import type { ReactNode } from "react";
import { keepPresentAnswers, useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { type Section, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";

/** For a row that supposes a control. */
export function GridNoChange({ section }: { section: Section }): ReactNode {
  const outbox = useFromOutbox((own) => own);
  const isDone = useFromOutbox(({ store }) => store.progress(section).state === "done");
  return (
    <Button
      className="my-1"
      aria-label={isDone ? undefined : CONTROL_WORDING.noChangeTo(sectionTitle(section))}
      disabled={isDone}
      onClick={() => outbox.change((store) => keepPresentAnswers(store, section))}
    >
      {isDone ? CONTROL_WORDING.rowDone : CONTROL_WORDING.noChange}
    </Button>
  );
}
