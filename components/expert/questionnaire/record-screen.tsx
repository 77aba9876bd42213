import { Printer } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { Button } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import type { RefusalBody } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { AnswerList } from "./answer-list";
import { countQuestions, DownloadUnsent } from "./download-unsent";

function explain(
  { error, message }: RefusalBody,
  facilitator: string,
  t: Translator,
): [title: string, text: string] {
  if (error === "round-closed")
    return [t("questionnaire.closedTitle"), t("questionnaire.closedText", { facilitator })];
  if (error === "bad-link")
    return [t("questionnaire.replacedTitle"), t("questionnaire.replacedText", { facilitator })];
  return [t("questionnaire.refusedTitle"), t("questionnaire.refusedText", { message })];
}

/** Shown once nothing can be changed: after submitting, or when the round or the link has ended. */
export function RecordScreen(): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { view, submission, refusal } = outbox;
  const [error, setError] = useState<string>();
  const work = outbox.store.localWork();
  const [title, text] =
    refusal && !submission
      ? explain(refusal, view.facilitator.name, t)
      : [t("questionnaire.thanks"), t("questionnaire.submittedText")];

  const reopen = async (): Promise<void> => {
    const failure = await outbox.reopen();
    setError(failure);
    if (!failure) location.hash = screenLink("review");
  };

  return (
    <>
      <section className="card space-y-4 print:border-0 print:p-0">
        <h1 className="title print:hidden">{title}</h1>
        <p className="print:hidden">{text}</p>
        <p className="title hidden print:block">{view.title}</p>
        {submission && (
          <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1 text-sm [&>dt]:text-muted">
            <dt>{t("questionnaire.expert")}</dt>
            <dd className="min-w-0">{view.expertName}</dd>
            <dt>{t("questionnaire.submitted")}</dt>
            <dd>
              {t.rich("questionnaire.submittedAt", {
                time: () => <LocalTime at={submission.at} />,
                round: view.round?.number ?? 1,
              })}
            </dd>
            <dt>{t("questionnaire.receipt")}</dt>
            <dd className="font-semibold tracking-wide" data-testid="receipt">
              {submission.receipt}
            </dd>
          </dl>
        )}
        {countQuestions(work) > 0 && (
          <Notice tone="warn" urgent title={t("questionnaire.unsentTitle")}>
            <p>
              {refusal
                ? t("questionnaire.unsentMail", { email: view.facilitator.email })
                : t("questionnaire.unsentReopen")}
            </p>
            <DownloadUnsent work={work} />
          </Notice>
        )}
        <ErrorNotice message={error} />
        <div className="grid gap-2 sm:flex print:hidden">
          {outbox.superseded && (
            <Button look="primary" onClick={() => location.assign(location.pathname)}>
              {t("questionnaire.newRound")}
            </Button>
          )}
          <Button onClick={() => print()}>
            <Printer />
            {t("questionnaire.print")}
          </Button>
          {submission && !refusal && <Button onClick={reopen}>{t("questionnaire.reopen")}</Button>}
        </div>
        {submission && (
          <p className="hint print:hidden">
            {refusal ? refusal.message : t("questionnaire.submitAgain")}
          </p>
        )}
      </section>
      <AnswerList editable={false} />
    </>
  );
}
