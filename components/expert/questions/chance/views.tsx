import type { ReactNode } from "react";
import type { CardProps } from "@/components/expert/questions/shared/contract";
import { QuestionNotes } from "@/components/expert/questions/shared/question-notes";
import { useAnswer } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { asFrequency } from "@/lib/engine/localised/frequency";
import type { ChanceQuestion, ChanceSection } from "@/lib/engine/questions/questionnaire";
import { ChanceCard } from "./chance-card";

export { ChanceScreen } from "./chance-screen";

export function Card({ section, question }: CardProps<ChanceSection, ChanceQuestion>): ReactNode {
  const t = useTranslator();
  const { generation, binding } = useAnswer(question.key);
  const valueInWords = (value: number): string => asFrequency(value, question.period, t);
  return (
    <ChanceCard key={generation} question={question} {...binding}>
      <QuestionNotes section={section} question={question} valueInWords={valueInWords} />
    </ChanceCard>
  );
}
