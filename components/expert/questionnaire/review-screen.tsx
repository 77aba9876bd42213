import { type ReactNode, useEffect, useState } from "react";
import { SkipButton } from "@/components/expert/questions/shared/skip-button";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { AnswerList } from "./answer-list";
import { SectionLink } from "./sections-screen";

const MAX_LISTED = 10;

export function ReviewScreen(): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { view, store } = outbox;
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const unfinished = view.sections.filter((section) => store.progress(section).state !== "done");
  const [arrivedUnfinished] = useState(unfinished.length > 0);
  // What is reviewed should be what is submitted, even if another device has been used meanwhile.
  useEffect(() => void outbox.refresh(), [outbox]);

  const submit = async (): Promise<void> => {
    setBusy(true);
    setError(await outbox.submit());
    setBusy(false);
  };

  return (
    <>
      <h1 className="title px-1">{t("questionnaire.review")}</h1>
      <section className="card space-y-3">
        <h2 className="heading">
          {unfinished.length > 0
            ? t("questionnaire.toFinish", { count: unfinished.length })
            : t("questionnaire.allAnswered")}
        </h2>
        {unfinished.length > 0 ? (
          <ul>
            {unfinished.slice(0, MAX_LISTED).map((section) => (
              <SectionLink key={section.key} section={section} />
            ))}
          </ul>
        ) : (
          <p>{t("questionnaire.countOnceSubmitted")}</p>
        )}
        {unfinished.length > MAX_LISTED && (
          <p className="hint">
            {t("questionnaire.andMore", { count: unfinished.length - MAX_LISTED })}
          </p>
        )}
        <ErrorNotice message={error} />
        <div className="grid gap-2 sm:flex">
          <Button
            look="primary"
            className="sm:px-8"
            disabled={busy || unfinished.length > 0}
            onClick={submit}
          >
            {busy ? t("questionnaire.submitting") : t("questionnaire.submit")}
          </Button>
          {arrivedUnfinished && (
            <SkipButton sections={view.sections}>{t("questionnaire.skipRest")}</SkipButton>
          )}
        </div>
      </section>
      <AnswerList editable />
    </>
  );
}
