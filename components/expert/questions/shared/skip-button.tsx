import { Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { setAnswer, useOutbox } from "@/components/expert/state/outbox-context";
import { Button, type Look } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { requiredQuestions, type Section } from "@/lib/engine/questions/questionnaire";

/**
 * Marks every open question of some sections as outside the expert's field. Answers and typing
 * already there stay.
 */
export function SkipButton({
  sections,
  look,
  children,
}: {
  sections: readonly Section[];
  look?: Look;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { store } = outbox;
  const [marked, setMarked] = useState<string[]>([]);
  const undoable = marked.filter((key) => store.entry(key)?.answer?.form === "abstain");
  const open = sections
    .flatMap(requiredQuestions)
    .map(({ key }) => key)
    .filter((key) => !store.entry(key)?.answer && !store.draft(key));

  const toggle = (): void => {
    outbox.change(() => {
      if (undoable.length > 0) for (const key of undoable) setAnswer(store, key, null);
      else for (const key of open) setAnswer(store, key, { form: "abstain" });
    });
    setMarked(undoable.length > 0 ? [] : open);
  };
  // Disabled, not removed, so that the questions below do not move as the last one is answered.
  return (
    <Button
      look={look}
      onClick={toggle}
      disabled={open.length + undoable.length === 0}
      className={`text-left print:hidden ${look === "quiet" ? "max-sm:px-1.5" : ""}`}
    >
      {undoable.length > 0 ? (
        <>
          <Undo2 />
          {t("answering.undoSkip", { count: undoable.length })}
        </>
      ) : (
        children
      )}
    </Button>
  );
}

export function sectionsUnder(sections: readonly Section[], item: string): Section[] {
  return sections.filter(({ trail }) => trail.some(({ id }) => id === item));
}
