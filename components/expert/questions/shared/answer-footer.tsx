import { Check, PencilLine } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useIsVoting } from "@/components/expert/state/voting-context";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { useTranslator } from "@/components/ui/translator";
import { isShapeForm, type RatingFields } from "@/lib/client/answer-forms/shared/scale-form";
import { LIMITS } from "@/lib/engine/core/limits";

interface ReadBackProps {
  /** What to do first. */
  prompt: string;
  /** The kept answer in words. */
  words: string | undefined;
  /** What is still needed, while the fields make no answer. */
  unfinished: string | undefined;
  onRevert: () => void;
  /** Takes the place of "Clear" after a change of form. */
  onUndo?: () => void;
  onClear: () => void;
}

/**
 * Says what was understood, or what is missing. Always as tall, so that the controls below do not
 * jump.
 */
export function ReadBack({
  prompt,
  words,
  unfinished,
  onRevert,
  onUndo,
  onClear,
}: ReadBackProps): ReactNode {
  const t = useTranslator();
  const settledTone = words ? "bg-accent-soft" : "bg-sunken text-muted";
  const settledAction = onUndo ? t("answering.undo") : t("answering.clear");
  const tone = unfinished ? "bg-sunken" : settledTone;
  return (
    <div className={`flex min-h-14 items-center gap-2 rounded-lg py-1.5 pr-1 pl-3 text-sm ${tone}`}>
      {unfinished ? (
        <PencilLine className="size-4 shrink-0 text-muted" />
      ) : (
        words && <Check className="size-4 shrink-0 text-accent" />
      )}
      <output className="block min-w-0 flex-1 first-letter:uppercase">
        {unfinished ?? words ?? prompt}
        {unfinished && words && (
          <span className="block text-muted">{t("answering.stays", { words })}</span>
        )}
      </output>
      {(words || unfinished) && (
        <Button look="quiet" onClick={unfinished ? onRevert : (onUndo ?? onClear)}>
          {unfinished ? t("answering.cancel") : settledAction}
        </Button>
      )}
    </div>
  );
}

interface NonAnswersProps {
  name: string;
  chosen: string;
  onChoose: (form: "unknown" | "abstain") => void;
}

/**
 * In a radio group of their own, so that Tab reaches them and arrow keys on the forms never land on
 * them.
 */
export function NonAnswers({ name, chosen, onChoose }: NonAnswersProps): ReactNode {
  const t = useTranslator();
  return (
    <div className="grid grid-cols-2 gap-2">
      <Choice
        name={`${name}-none`}
        checked={chosen === "unknown"}
        onChange={() => onChoose("unknown")}
      >
        {t("notation.unknown")}
      </Choice>
      <Choice
        name={`${name}-none`}
        checked={chosen === "abstain"}
        onChange={() => onChoose("abstain")}
      >
        {t("notation.abstain")}
      </Choice>
    </div>
  );
}

export function ReasonField({
  label,
  value,
  onChange,
}: {
  label?: string;
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  const t = useTranslator();
  const whoSees = useIsVoting() ? t("workshop.reasonShown") : undefined;
  const full =
    value.length >= LIMITS.textLength
      ? t("answering.reasonLimit", { limit: LIMITS.textLength })
      : undefined;
  return (
    <Field label={label ?? t("answering.reason")} hint={full ?? whoSees}>
      {(control) => (
        <textarea
          {...control}
          rows={3}
          maxLength={LIMITS.textLength}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

interface SurenessProps {
  fields: RatingFields;
  /** What being less than sure does. */
  hint: string;
  onReason: (text: string) => void;
  onSure: (perCent: number) => void;
}

export function ReasonAndSureness({
  fields: { form, rationale, confidence },
  hint,
  onReason,
  onSure,
}: SurenessProps): ReactNode {
  const t = useTranslator();
  const [hadDetails] = useState(rationale !== "" || confidence < 100);
  return (
    <Disclosure label={t("answering.addReasonOrSureness")} open={hadDetails}>
      <ReasonField value={rationale} onChange={onReason} />
      {(form === "term" || isShapeForm(form)) && (
        <Field label={t("answering.howSure", { percent: t.number(confidence) })} hint={hint}>
          {(control) => (
            <input
              {...control}
              className="h-10 w-full"
              type="range"
              min={5}
              max={100}
              step={5}
              value={confidence}
              onChange={(event) => onSure(event.target.valueAsNumber)}
            />
          )}
        </Field>
      )}
    </Disclosure>
  );
}
