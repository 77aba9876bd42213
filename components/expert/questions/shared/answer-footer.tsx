import { Check, PencilLine } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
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
  const settledTone = words ? "bg-accent-soft" : "bg-sunken text-muted";
  const settledAction = onUndo ? "Undo" : "Clear";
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
          <span className="block text-muted">Until then your answer stays: {words}.</span>
        )}
      </output>
      {(words || unfinished) && (
        <Button look="quiet" onClick={unfinished ? onRevert : (onUndo ?? onClear)}>
          {unfinished ? "Cancel" : settledAction}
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
  return (
    <div className="grid grid-cols-2 gap-2">
      <Choice
        name={`${name}-none`}
        checked={chosen === "unknown"}
        onChange={() => onChoose("unknown")}
      >
        I don't know
      </Choice>
      <Choice
        name={`${name}-none`}
        checked={chosen === "abstain"}
        onChange={() => onChoose("abstain")}
      >
        Outside my field
      </Choice>
    </div>
  );
}

export function ReasonField({
  label = "Your reason (optional)",
  value,
  onChange,
}: {
  label?: string;
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  const full =
    value.length >= LIMITS.textLength
      ? `This is the limit of ${LIMITS.textLength.toLocaleString("en")} characters.`
      : undefined;
  return (
    <Field label={label} hint={full}>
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
  const [hadDetails] = useState(rationale !== "" || confidence < 100);
  return (
    <Disclosure label="Add a reason, or say how sure you are" open={hadDetails}>
      <ReasonField value={rationale} onChange={onReason} />
      {(form === "term" || isShapeForm(form)) && (
        <Field label={`How sure are you? ${confidence}%`} hint={hint}>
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
