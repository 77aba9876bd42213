import { type ReactNode, useId, useState } from "react";
import { NonAnswers, ReasonField } from "@/components/expert/questions/shared/answer-footer";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { Choice } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import type { Answer } from "@/lib/engine/questions/answer";
import type { SeverityQuestion } from "@/lib/engine/questions/questionnaire";

export function SeverityCard({
  question: { scale },
  entry,
  onChange,
  children,
}: AnswerBinding & { question: SeverityQuestion; children: ReactNode }): ReactNode {
  const t = useTranslator();
  const name = useId();
  const { answer = null, rationale = "" } = entry ?? {};
  const [hadReason] = useState(rationale !== "");
  const choose = (next: Answer): void => onChange({ answer: next, rationale }, null);
  return (
    <section aria-labelledby={name} className="card space-y-3">
      <div>
        <h2 id={name} className="heading">
          {scale.name}
        </h2>
        <p className="whitespace-pre-line text-muted">
          <LinkedText text={scale.description} />
        </p>
      </div>
      {children}
      <div
        role="radiogroup"
        aria-labelledby={name}
        className="grid grid-cols-2 gap-2 sm:grid-cols-4"
      >
        {scale.terms.map(({ id, name: label, description }) => (
          <Choice
            key={id}
            name={name}
            checked={answer?.form === "term" && answer.term === id}
            onChange={() => choose({ form: "term", term: id })}
            className="flex-col justify-center px-2 py-1.5 text-center"
          >
            <span className="font-medium">{label}</span>
            <span className="text-muted text-xs">{description}</span>
          </Choice>
        ))}
      </div>
      <NonAnswers name={name} chosen={answer?.form ?? ""} onChoose={(form) => choose({ form })} />
      <div className="-mb-2">
        <Disclosure label={t("answering.addReason")} open={hadReason}>
          <ReasonField
            value={rationale}
            onChange={(text) => onChange({ answer, rationale: text }, null)}
          />
        </Disclosure>
      </div>
    </section>
  );
}
