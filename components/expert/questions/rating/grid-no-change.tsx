import type { ReactNode } from "react";
import { keepPresentAnswers, useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { type Section, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";

/** For a row that supposes a control, until the row has its answers. */
export function GridNoChange({ section }: { section: Section }): ReactNode {
  const outbox = useFromOutbox((own) => own);
  const state = useFromOutbox(({ store }) => store.progress(section).state);
  return (
    <Button
      className="my-1"
      aria-label={CONTROL_WORDING.noChangeTo(sectionTitle(section))}
      disabled={state === "done"}
      onClick={() => outbox.change((store) => keepPresentAnswers(store, section))}
    >
      {CONTROL_WORDING.noChange}
    </Button>
  );
}
