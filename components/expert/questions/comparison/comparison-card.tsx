import { type ReactNode, useId, useMemo, useState } from "react";
import {
  NonAnswers,
  ReadBack,
  ReasonField,
} from "@/components/expert/questions/shared/answer-footer";
import { useAnswerForm } from "@/components/expert/questions/shared/use-answer-form";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { Choice } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { Badge } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import {
  type ComparisonFields,
  comparisonFields,
  comparisonFormSchema,
} from "@/lib/client/answer-forms/comparison/comparison-form";
import { UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import { at } from "@/lib/engine/core/vector";
import { answerInWords } from "@/lib/engine/localised/words";
import type { ComparisonQuestion, ComparisonSection } from "@/lib/engine/questions/questionnaire";

/** Saaty's steps 2 to 9. */
const STEPS = ["2", "3", "4", "5", "6", "7", "8", "9"] as const;

interface ComparisonCardProps extends AnswerBinding {
  section: ComparisonSection;
  question: ComparisonQuestion;
  /** The coach thinks that this one matters most to a conflict. */
  marked: boolean;
  children: ReactNode;
}

export function ComparisonCard({
  section,
  question,
  marked,
  children,
  ...binding
}: ComparisonCardProps): ReactNode {
  const t = useTranslator();
  const name = useId();
  const first = at(section.entries, question.row).name;
  const second = at(section.entries, question.column).name;
  const { fields, errorAt, update, type, endTyping, setRationale, revert, clear } =
    useAnswerForm<ComparisonFields>({
      ...binding,
      schema: useMemo(() => comparisonFormSchema(t), [t]),
      fieldsOf: (entry) => comparisonFields(entry, t),
      inWords: ({ choice, times }) =>
        t("comparison.draft", { more: choice === "first" ? first : second, times: times || "…" }),
    });
  const { choice, times } = fields;
  const [hadDetails] = useState(
    fields.rationale !== "" || (times !== "" && !STEPS.some((step) => step === times)),
  );
  const hasSide = choice === "first" || choice === "second";
  const saved = binding.entry?.answer;
  const timesError = errorAt("times") === UNFILLED ? undefined : errorAt("times");
  const sides = [
    ["first", first],
    ["equal", t("comparison.equal")],
    ["second", second],
  ] as const;

  return (
    <section
      id={question.key}
      onBlur={endTyping}
      aria-label={t("notation.pair", { first, second })}
      className={`card space-y-4 ${marked ? "border-warn ring-1 ring-warn" : ""}`}
    >
      <fieldset className="relative">
        <legend className="mb-3 font-semibold">{t("comparison.which")}</legend>
        <span className="absolute -top-9 right-0">
          {marked && <Badge tone="warn">{t("comparison.lookAgain")}</Badge>}
        </span>
        <div className="grid grid-cols-[1fr_auto_1fr] gap-2">
          {sides.map(([side, label]) => (
            <Choice
              key={side}
              name={name}
              checked={choice === side}
              onChange={() => update({ choice: side })}
            >
              <span className={`min-w-0 py-1.5 ${side === "equal" ? "" : "font-medium"}`}>
                {label}
              </span>
            </Choice>
          ))}
        </div>
      </fieldset>
      {hasSide && (
        <fieldset>
          <legend className="hint mb-1.5">
            {t.rich("comparison.howMuch", { more: choice === "first" ? first : second })}
          </legend>
          <div className="grid grid-cols-4 gap-1 sm:grid-cols-8">
            {STEPS.map((step) => (
              <Choice
                key={step}
                name={`${name}-times`}
                checked={times === step}
                onChange={() => update({ times: step })}
                className="flex-col items-center py-1.5 text-center"
              >
                <span className="font-semibold">{step}×</span>
                <span className="px-1 text-[11px] text-muted leading-tight max-sm:tracking-tight">
                  {t(`comparison.step${step}`)}
                </span>
              </Choice>
            ))}
          </div>
        </fieldset>
      )}

      {children}
      <ReadBack
        prompt={t("comparison.notAnswered")}
        words={saved ? answerInWords(section, question, saved, t) : undefined}
        unfinished={binding.draft && t("comparison.sayHowMuch")}
        onRevert={revert}
        onClear={clear}
      />
      <NonAnswers name={name} chosen={choice} onChoose={(form) => update({ choice: form })} />
      <div className="-mb-2">
        <Disclosure label={t("comparison.details")} open={hadDetails}>
          {hasSide && (
            <Field
              label={t("comparison.exact")}
              error={timesError}
              hint={t("comparison.exactHint")}
            >
              {(control) => (
                <input
                  {...control}
                  autoComplete="off"
                  maxLength={40}
                  value={times}
                  onChange={(event) => type({ times: event.target.value })}
                />
              )}
            </Field>
          )}
          <ReasonField value={fields.rationale} onChange={setRationale} />
        </Disclosure>
      </div>
    </section>
  );
}
