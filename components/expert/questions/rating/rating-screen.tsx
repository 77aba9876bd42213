import type { ReactNode } from "react";
import type { ScreenProps } from "@/components/expert/questions/shared/contract";
import { SectionFrame } from "@/components/expert/questions/shared/section-frame";
import { SkipButton, sectionsUnder } from "@/components/expert/questions/shared/skip-button";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { useIsVoting } from "@/components/expert/state/voting-context";
import { useTranslator } from "@/components/ui/translator";
import type { RatingSection } from "@/lib/engine/questions/questionnaire";
import { GridLink } from "./grid-link";

export function RatingScreen({ section, Card }: ScreenProps<RatingSection>): ReactNode {
  const t = useTranslator();
  const sections = useFromOutbox(({ view }) => view.sections);
  const isVoting = useIsVoting();
  // Not the top of the tree, which is usually the whole study.
  const subsystem = section.trail.length > 2 ? section.trail.at(-2) : undefined;
  return (
    <SectionFrame isCompact section={section} reference={section.reference} texts={section.texts}>
      {section.questions.map((question) => (
        <Card section={section} key={question.key} question={question} />
      ))}
      {!isVoting && (
        <div className="flex flex-wrap gap-2">
          {subsystem && (
            <SkipButton look="quiet" sections={sectionsUnder(sections, subsystem.id)}>
              {t("answering.skipAll", { name: subsystem.name })}
            </SkipButton>
          )}
          <GridLink />
        </div>
      )}
    </SectionFrame>
  );
}
