import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import type { Answer } from "@/lib/engine/questions/answer";
import {
  type Question,
  questionLabel,
  requiredQuestions,
  type Section,
  sectionTitle,
} from "@/lib/engine/questions/questionnaire";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";
import { useHasWording } from "./wording";

/** Every answer in words, to check before submitting and to print afterwards. */
export function AnswerList({ editable }: { editable: boolean }): ReactNode {
  const { view, store, refusal, submission } = useOutbox();
  const hasWording = useHasWording();
  if (!hasWording) return <p className="px-1 text-muted">Loading the list of your answers…</p>;
  const neverSent = new Set(
    refusal || submission ? store.unsent().map(({ question }) => question) : [],
  );
  const required = new Set(view.sections.flatMap(requiredQuestions));

  const inWords = ({ supposing }: Section, key: string, answer: Answer): string => {
    const words = store.describe(key, answer);
    if (!supposing || store.differsFromPresent(key)) return words;
    return store.present(key) ? CONTROL_WORDING.unchanged(words) : CONTROL_WORDING.stillNoAnswer;
  };

  const row = (section: Section, question: Question): ReactNode => {
    const { answer, rationale } = store.entry(question.key) ?? {};
    if (!answer && !rationale && !required.has(question)) return null;
    const draft = store.draft(question.key);
    const movedFrom = store.differsFromPresent(question.key) && store.present(question.key);
    return (
      <div key={question.key} className="gap-4 sm:grid sm:grid-cols-[2fr_3fr]">
        <dt className="text-muted">{questionLabel(section, question)}</dt>
        <dd>
          <p className="first-letter:uppercase">
            {answer ? (
              inWords(section, question.key, answer)
            ) : (
              <span className="text-warn">Not answered</span>
            )}
          </p>
          {movedFrom && (
            <p className="text-muted">
              {CONTROL_WORDING.today(store.describe(question.key, movedFrom))}
            </p>
          )}
          {neverSent.has(question.key) && <p className="font-medium text-bad">Not sent</p>}
          {draft && <p className="text-warn">Unfinished: {draft.words}</p>}
          {rationale && <p className="whitespace-pre-line text-muted">“{rationale}”</p>}
        </dd>
      </div>
    );
  };

  return (
    <div className="card divide-y py-0 sm:py-0 print:border-0 print:p-0">
      {view.sections.map((section) => {
        const reason = store.entry(section.key)?.rationale;
        return (
          <section key={section.key} className="break-inside-avoid space-y-2 py-4">
            <div className="flex items-baseline justify-between gap-3">
              <h2 className="min-w-0 font-semibold">{sectionTitle(section)}</h2>
              {editable && (
                <a href={screenLink(section.key)} className="link py-1 text-sm print:hidden">
                  Change<span className="sr-only"> {sectionTitle(section)}</span>
                </a>
              )}
            </div>
            <dl className="space-y-2 text-sm">
              {section.questions.map((question) => row(section, question))}
            </dl>
            {reason && (
              <p className="hint whitespace-pre-line">Your note on these comparisons: “{reason}”</p>
            )}
          </section>
        );
      })}
    </div>
  );
}
