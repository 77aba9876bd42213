import { type ReactNode, useState } from "react";
import type { ScreenProps } from "@/components/expert/questions/shared/contract";
import { SectionFrame } from "@/components/expert/questions/shared/section-frame";
import { SkipButton } from "@/components/expert/questions/shared/skip-button";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import type { ComparisonQuestion, ComparisonSection } from "@/lib/engine/questions/questionnaire";
import { Coach, ConsistencyBar } from "./coach";
import { useCoaching } from "./use-coaching";

export function ComparisonScreen({ section, Card }: ScreenProps<ComparisonSection>): ReactNode {
  const t = useTranslator();
  const { store } = useOutbox();
  const coaching = useCoaching(section);
  const [showAll, setShowAll] = useState(false);
  const optional = section.questions.filter((question) => question.optional);
  const offered = showAll || optional.some(({ key }) => store.entry(key) || store.draft(key));
  const described = section.entries.filter(({ description }) => description);
  const card = (question: ComparisonQuestion): ReactNode => (
    <Card
      key={question.key}
      section={section}
      question={question}
      marked={coaching.marked.includes(question.key)}
    />
  );

  return (
    <SectionFrame section={section}>
      <div className="px-1">
        <p>{t("comparison.intro")}</p>
        {described.length > 0 && (
          <Disclosure label={t("comparison.meanings")}>
            <dl className="space-y-2 text-sm">
              {described.map(({ id, name, description }) => (
                <div key={id}>
                  <dt className="font-medium">{name}</dt>
                  <dd className="whitespace-pre-line text-muted">
                    <LinkedText text={description} />
                  </dd>
                </div>
              ))}
            </dl>
          </Disclosure>
        )}
      </div>
      <SkipButton sections={[section]}>{t("comparison.skip")}</SkipButton>
      <div className="space-y-4 sm:space-y-6">
        {section.questions.filter((question) => !question.optional).map(card)}
        {optional.length > 0 && (
          <div className="space-y-2 px-1">
            <p>{t("comparison.enough", { count: optional.length })}</p>
            {!offered && (
              <Button onClick={() => setShowAll(true)}>
                {t("comparison.showOptional", { count: optional.length })}
              </Button>
            )}
          </div>
        )}
        {offered && optional.map(card)}
        <ConsistencyBar section={section} coaching={coaching} />
      </div>
      <Coach section={section} coaching={coaching} />
    </SectionFrame>
  );
}
