import { ArrowRight, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { keepPresentAnswers, setAnswer, useOutbox } from "@/components/expert/state/outbox-context";
import { Button, buttonClass } from "@/components/ui/button";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import type { AnswerStore } from "@/lib/client/outbox/answer-store";
import { answerInWords } from "@/lib/engine/localised/words";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import type { Named } from "@/lib/engine/validation/fields";

// The parts of a screen that supposes a control to be in place.

export function Supposition({ control }: { control: Named }): ReactNode {
  const t = useTranslator();
  return (
    <div className="space-y-1 rounded-xl bg-accent-soft px-4 py-3">
      <p className="text-lg">{t.rich("answering.suppose", { name: control.name })}</p>
      {control.description && (
        <p className="whitespace-pre-line text-sm">
          <LinkedText text={control.description} />
        </p>
      )}
    </div>
  );
}

export function hasChanges(store: AnswerStore, { questions }: Section): boolean {
  return questions.some(({ key }) => store.draft(key) || store.differsFromPresent(key));
}

/** Stores the present answers wherever the screen has none yet, and goes on. */
export function KeepAndGoOn({
  section,
  href,
  children,
}: {
  section: Section;
  href: string;
  children: ReactNode;
}): ReactNode {
  const outbox = useOutbox();
  return (
    <a
      href={href}
      onClick={() => outbox.change((store) => keepPresentAnswers(store, section))}
      className={buttonClass("primary", "max-sm:flex-1 sm:px-8")}
    >
      {children}
      <ArrowRight />
    </a>
  );
}

/**
 * Above the questions: "No change" in one tap, or, once something has moved, the way back. A
 * workshop has its own "No change", and gives no `href`.
 */
export function NoChange({ section, href }: { section: Section; href?: string }): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const undo = (): void =>
    outbox.change((store) => {
      for (const { key } of section.questions) setAnswer(store, key, store.present(key) ?? null);
    });
  return (
    <div className="flex items-center justify-between gap-3">
      <p className="hint px-1 max-sm:w-1/3">{t("answering.moveOnlyChanges")}</p>
      {hasChanges(outbox.store, section) ? (
        <Button className="max-sm:flex-1" onClick={undo}>
          <Undo2 />
          {t("answering.undoChanges")}
        </Button>
      ) : (
        href && (
          <KeepAndGoOn section={section} href={href}>
            {t("answering.noChange")}
          </KeepAndGoOn>
        )
      )}
    </div>
  );
}

export function PresentAnswer({
  section,
  question,
}: {
  section: Section;
  question: Question;
}): ReactNode {
  const t = useTranslator();
  const { view, store } = useOutbox();
  const answer = store.present(question.key);
  const isKnown = view.present?.[question.key]?.known;
  return (
    <p className="rounded-lg border border-dashed p-3 text-sm">
      {answer
        ? t.rich(isKnown ? "answering.knownValue" : "answering.presentAnswer", {
            words: answerInWords(section, question, answer, t),
          })
        : t("answering.noPresentAnswer")}
    </p>
  );
}
