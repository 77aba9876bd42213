import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { LongList } from "@/components/ui/long-list";
import { Notice } from "@/components/ui/notice";
import { readAnswerCell, writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { scaledInWords } from "@/lib/engine/notation/words";
import type { ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import { lookUp } from "@/lib/engine/validation/fields";
import { MAX_RESIDUAL_LENGTH } from "@/lib/shared/forms/control";
import type { ControlEntry, Option } from "./register";
import { usePartQuestions } from "./use-part-questions";

const PARTS_AT_A_TIME = 10;

/** What has been typed since the form opened, by question key. */
export type ResidualEdits = ReadonlyMap<string, { part: string; text: string }>;

interface ResidualFieldProps {
  question: ScaledQuestion;
  present: string | null;
  text: string;
  onText: (text: string) => void;
}

/** Takes what a known value's field takes. Text that cannot be read stays, and holds up the save. */
function ResidualField({ question, present, text, onText }: ResidualFieldProps): ReactNode {
  const [isTyping, setTyping] = useState(false);
  const reading = readAnswerCell(text, question);
  const meaning = reading.ok && reading.answer && scaledInWords(reading.answer, question);
  return (
    <Field
      label={
        <>
          {question.scale.name}
          {present && <span className="font-normal text-muted">, now {present}</span>}
        </>
      }
      hint={meaning || undefined}
      error={reading.ok || isTyping ? undefined : reading.message}
    >
      {(control) => (
        <input
          {...control}
          autoComplete="off"
          maxLength={MAX_RESIDUAL_LENGTH}
          value={text}
          onFocus={() => setTyping(reading.ok)}
          onBlur={() => setTyping(false)}
          onChange={({ target }) => onText(target.value)}
        />
      )}
    </Field>
  );
}

interface ResidualFieldsProps {
  study: string;
  parts: readonly Option[];
  affects: string[];
  stored: ControlEntry["typed"] | undefined;
  edits: ResidualEdits;
  onChange: (edits: ResidualEdits) => void;
}

export function ResidualFields(props: ResidualFieldsProps): ReactNode {
  const { study, parts, affects, stored, edits, onChange } = props;
  const [limit, setLimit] = useState(PARTS_AT_A_TIME);
  const shown = affects.slice(0, limit);
  const { loaded, retry } = usePartQuestions(study, shown);
  if (affects.length === 0) return <p className="hint">Tick what it affects first.</p>;
  return (
    <>
      <p className="hint">
        The value with this control in place: a number, a range or a term's name. Nobody is asked
        what you type here. Leave the rest empty.
      </p>
      {shown.map((part) => {
        const name = parts.find(({ id }) => id === part)?.name;
        const questions = loaded.get(part);
        return (
          <fieldset key={part} className="space-y-2 text-sm">
            <legend className="font-semibold">{name}</legend>
            {!questions && !retry && <p className="hint">Loading…</p>}
            <LongList
              label={`Residual values of ${name}`}
              entries={questions ?? []}
              className="grid gap-3 sm:grid-cols-2"
            >
              {({ question, present }) => (
                <li key={question.key}>
                  <ResidualField
                    question={question}
                    present={present}
                    text={
                      edits.get(question.key)?.text ??
                      writeAnswerCell(lookUp(stored, question.key), question)
                    }
                    onText={(text) => onChange(new Map(edits).set(question.key, { part, text }))}
                  />
                </li>
              )}
            </LongList>
          </fieldset>
        );
      })}
      {retry && (
        <Notice tone="bad" urgent title="The questions could not be loaded.">
          <Button onClick={retry}>Try again</Button>
        </Notice>
      )}
      {affects.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + PARTS_AT_A_TIME)}>
          Show more of the other {(affects.length - limit).toLocaleString("en")}
        </Button>
      )}
    </>
  );
}
