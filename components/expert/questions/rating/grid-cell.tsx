import { memo, type ReactNode, useState } from "react";
import type { Typed } from "@/components/expert/state/outbox-context";
import { enterEdit, useAnswer, useFromOutbox } from "@/components/expert/state/outbox-context";
import type { AnswerStore } from "@/lib/client/outbox/answer-store";
import { readRatingCell, writeRatingCell } from "@/lib/engine/notation/rating-cell";
import { ratingInWords } from "@/lib/engine/notation/words";
import type { Answer } from "@/lib/engine/questions/answer";
import type { RatingQuestion } from "@/lib/engine/questions/questionnaire";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";

/**
 * Keeps text that reads as a rating as the answer. Any other is unfinished typing, and leaves the
 * answer as `before`.
 */
export function enterCell(
  store: AnswerStore,
  { key, scale }: RatingQuestion,
  text: string,
  before: Answer | null,
): void {
  const { rationale = "" } = store.entry(key) ?? {};
  const reading = readRatingCell(text, scale);
  const draft: Typed | null = reading.ok ? null : { words: text };
  enterEdit(store, key, { answer: reading.ok ? reading.answer : before, rationale }, draft);
}

interface GridCellProps {
  question: RatingQuestion;
  label: string;
  row: number;
  column: number;
}

export const GridCell = memo(function GridCell(props: GridCellProps): ReactNode {
  const { generation, binding } = useAnswer(props.question.key);
  const { entry, draft } = binding;
  const { scale, key } = props.question;
  const outbox = useFromOutbox((own) => own);
  const movedFrom = useFromOutbox(
    ({ store }) => store.differsFromPresent(key) && store.present(key),
  );
  // What is being typed stays as typed; once the cell is left, or changed from outside, it shows
  // what was understood.
  const [typing, setTyping] = useState<{
    text: string;
    generation: number;
    before: Answer | null;
  } | null>(null);
  const saved = draft && !draft.fields ? draft.words : writeRatingCell(entry?.answer, scale);
  const text = typing?.generation === generation ? typing.text : saved;
  const reading = draft && readRatingCell(text, scale);
  const error =
    reading && (reading.ok ? "A change on this item's own page is unfinished." : reading.message);

  return (
    <>
      <input
        className="input"
        aria-label={props.label}
        aria-invalid={Boolean(error)}
        aria-describedby={`${key}-note`}
        data-cell={`${props.row},${props.column}`}
        autoComplete="off"
        spellCheck={false}
        maxLength={1000}
        value={text}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyping(null)}
        onChange={({ target: { value } }) => {
          const before =
            typing?.generation === generation ? typing.before : (entry?.answer ?? null);
          setTyping({ text: value, generation, before });
          outbox.change((store) => enterCell(store, props.question, value, before));
        }}
      />
      <p
        id={`${key}-note`}
        className={`my-0.5 min-h-8 text-xs first-letter:uppercase ${error && !typing ? "text-bad" : "text-muted"}`}
      >
        {error ?? (entry?.answer && ratingInWords(entry.answer, scale))}
        {movedFrom && (
          <span className="block">{CONTROL_WORDING.today(ratingInWords(movedFrom, scale))}</span>
        )}
      </p>
    </>
  );
});
