import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { useTranslator } from "@/components/ui/translator";
import { questionLabel, sectionTitle } from "@/lib/engine/localised/labels";
import type { Answer } from "@/lib/engine/questions/answer";
import {
  type Question,
  requiredQuestions,
  type Section,
} from "@/lib/engine/questions/questionnaire";
import { useHasWording } from "./wording";

/** Every answer in words, to check before submitting and to print afterwards. */
export function AnswerList({ editable }: { editable: boolean }): ReactNode {
  const t = useTranslator();
  const { view, store, refusal, submission } = useOutbox();
  const hasWording = useHasWording();
  if (!hasWording) return <p className="px-1 text-muted">{t("questionnaire.loadingAnswers")}</p>;
  const neverSent = new Set(
    refusal || submission ? store.unsent().map(({ question }) => question) : [],
  );
  const required = new Set(view.sections.flatMap(requiredQuestions));

  const inWords = ({ supposing }: Section, key: string, answer: Answer): string => {
    const words = store.describe(key, answer);
    if (!supposing || store.differsFromPresent(key)) return words;
    return store.present(key)
      ? t("questionnaire.unchanged", { words })
      : t("questionnaire.stillNoAnswer");
  };

  const row = (section: Section, question: Question): ReactNode => {
    const { answer, rationale } = store.entry(question.key) ?? {};
    if (!answer && !rationale && !required.has(question)) return null;
    const draft = store.draft(question.key);
    const movedFrom = store.differsFromPresent(question.key) && store.present(question.key);
    return (
      <div key={question.key} className="gap-4 sm:grid sm:grid-cols-[2fr_3fr]">
        <dt className="text-muted">{questionLabel(section, question, t)}</dt>
        <dd>
          <p className="first-letter:uppercase">
            {answer ? (
              inWords(section, question.key, answer)
            ) : (
              <span className="text-warn">{t("questionnaire.notAnswered")}</span>
            )}
          </p>
          {movedFrom && (
            <p className="text-muted">
              {t("questionnaire.withoutControl", {
                words: store.describe(question.key, movedFrom),
              })}
            </p>
          )}
          {neverSent.has(question.key) && (
            <p className="font-medium text-bad">{t("questionnaire.notSent")}</p>
          )}
          {draft && (
            <p className="text-warn">
              {t("questionnaire.unfinishedTyping", { words: draft.words })}
            </p>
          )}
          {rationale && (
            <p className="whitespace-pre-line text-muted">
              {t("questionnaire.quoted", { text: rationale })}
            </p>
          )}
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
              <h2 className="min-w-0 font-semibold">{sectionTitle(section, t)}</h2>
              {editable && (
                <a
                  href={screenLink(section.key)}
                  className="link shrink-0 py-1 text-sm print:hidden"
                >
                  {t.rich("questionnaire.change", { title: sectionTitle(section, t) })}
                </a>
              )}
            </div>
            <dl className="space-y-2 text-sm">
              {section.questions.map((question) => row(section, question))}
            </dl>
            {reason && (
              <p className="hint whitespace-pre-line">
                {t("questionnaire.comparisonNote", { reason })}
              </p>
            )}
          </section>
        );
      })}
    </div>
  );
}
