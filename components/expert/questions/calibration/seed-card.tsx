import { type ReactNode, useId, useMemo } from "react";
import {
  NonAnswers,
  ReadBack,
  ReasonField,
} from "@/components/expert/questions/shared/answer-footer";
import { PointFields } from "@/components/expert/questions/shared/point-fields";
import { useAnswerForm } from "@/components/expert/questions/shared/use-answer-form";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { Disclosure } from "@/components/ui/disclosure";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import {
  type QuantileFields,
  quantileFields,
  quantileFormSchema,
  quantileSlots,
} from "@/lib/client/answer-forms/calibration/quantile-form";
import { answerInWords } from "@/lib/engine/localised/words";
import type { SeedQuestion, SeedSection } from "@/lib/engine/questions/questionnaire";

export function SeedCard({
  section,
  question,
  children,
  ...binding
}: AnswerBinding & {
  section: SeedSection;
  question: SeedQuestion;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const name = useId();
  const { fields, errorAt, update, type, endTyping, setRationale, revert, clear } =
    useAnswerForm<QuantileFields>({
      ...binding,
      schema: useMemo(() => quantileFormSchema(question, t), [question, t]),
      fieldsOf: (entry) => quantileFields(entry, t),
      inWords: ({ corners }) => corners.map((text) => text || "…").join("; "),
    });
  const saved = binding.entry?.answer;
  return (
    <section onBlur={endTyping} aria-labelledby={name} className="card space-y-4">
      <div>
        <h2 id={name} className="heading">
          {question.name}
        </h2>
        <p className="whitespace-pre-line text-muted">
          <LinkedText text={question.description} />
        </p>
      </div>
      {children}
      <PointFields
        onSettled={endTyping}
        slots={quantileSlots(t)}
        texts={fields.corners}
        signed={!question.log}
        errorAt={(corner) => errorAt("corners", corner)}
        onChange={(corners) => type({ corners, none: "" })}
      />
      <ReadBack
        prompt={t("calibration.notAnswered")}
        words={saved ? answerInWords(section, question, saved, t) : undefined}
        unfinished={binding.draft && t("calibration.unfinished")}
        onRevert={revert}
        onClear={clear}
      />
      <NonAnswers name={name} chosen={fields.none} onChoose={(none) => update({ none })} />
      <Disclosure label={t("calibration.addReason")}>
        <ReasonField value={fields.rationale} onChange={setRationale} />
      </Disclosure>
    </section>
  );
}
