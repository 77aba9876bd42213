import type { ReactNode } from "react";
import type { CardProps } from "@/components/expert/questions/shared/contract";
import { QuestionNotes } from "@/components/expert/questions/shared/question-notes";
import { useAnswer } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { answerInWords } from "@/lib/engine/localised/words";
import type { ComparisonQuestion, ComparisonSection } from "@/lib/engine/questions/questionnaire";
import { ComparisonCard } from "./comparison-card";

export { ComparisonScreen } from "./comparison-screen";

export function Card({
  section,
  question,
  marked = false,
}: CardProps<ComparisonSection, ComparisonQuestion>): ReactNode {
  const t = useTranslator();
  const { generation, binding } = useAnswer(question.key);
  const valueInWords = (value: number): string =>
    answerInWords(section, question, { form: "ratio", ratio: value }, t);
  return (
    <ComparisonCard
      key={generation}
      section={section}
      marked={marked}
      question={question}
      {...binding}
    >
      <QuestionNotes section={section} question={question} valueInWords={valueInWords} />
    </ComparisonCard>
  );
}
