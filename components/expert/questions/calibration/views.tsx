import type { ReactNode } from "react";
import type { CardProps } from "@/components/expert/questions/shared/contract";
import { QuestionNotes } from "@/components/expert/questions/shared/question-notes";
import { useAnswer } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import type { SeedQuestion, SeedSection } from "@/lib/engine/questions/questionnaire";
import { SeedCard } from "./seed-card";

export { SeedScreen } from "./seed-screen";

export function Card({ section, question }: CardProps<SeedSection, SeedQuestion>): ReactNode {
  const t = useTranslator();
  const { generation, binding } = useAnswer(question.key);
  const valueInWords = (value: number): string => t.number(value);
  return (
    <SeedCard key={generation} section={section} question={question} {...binding}>
      <QuestionNotes section={section} question={question} valueInWords={valueInWords} />
    </SeedCard>
  );
}
