import type { ReactNode } from "react";
import type { CardProps } from "@/components/expert/questions/shared/contract";
import { QuestionNotes } from "@/components/expert/questions/shared/question-notes";
import { useAnswer } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import type { RatingQuestion, RatingSection } from "@/lib/engine/questions/questionnaire";
import { RatingCard } from "./rating-card";

export { RatingScreen } from "./rating-screen";

export function Card({ section, question }: CardProps<RatingSection, RatingQuestion>): ReactNode {
  const t = useTranslator();
  const { generation, binding } = useAnswer(question.key);
  const valueInWords = (value: number): string => t.number(value);
  return (
    <RatingCard key={generation} question={question} {...binding}>
      <QuestionNotes section={section} question={question} valueInWords={valueInWords} />
    </RatingCard>
  );
}
