import { memo, type ReactNode, useState } from "react";
import type { Typed } from "@/components/expert/state/outbox-context";
import { enterEdit, useAnswer, useFromOutbox } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { readOfferedCell } from "@/lib/client/answer-forms/rating/offered-cell";
import type { Outbox } from "@/lib/client/outbox/outbox";
import { writeRatingCell } from "@/lib/engine/localised/rating-cell";
import { ratingInWords } from "@/lib/engine/localised/words";
import type { Answer } from "@/lib/engine/questions/answer";
import type { RatingQuestion } from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

/**
 * Keeps text that reads as a rating as the answer. Any other is unfinished typing, and leaves the
 * answer as `before`.
 */
export function enterCell(
  { store, view }: Outbox,
  { key, scale }: RatingQuestion,
  text: string,
  before: Answer | null,
  t: Translator,
): void {
  const { rationale = "" } = store.entry(key) ?? {};
  const reading = readOfferedCell(text, scale, view.offeredForms, before, t);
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
  const t = useTranslator();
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
  const saved = draft && !draft.fields ? draft.words : writeRatingCell(entry?.answer, scale, t);
  const text = typing?.generation === generation ? typing.text : saved;
  const reading = draft && readOfferedCell(text, scale, outbox.view.offeredForms, entry?.answer, t);
  const error = reading && (reading.ok ? t("answering.unfinishedElsewhere") : reading.message);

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
          outbox.change(() => enterCell(outbox, props.question, value, before, t));
        }}
      />
      <p
        id={`${key}-note`}
        className={`my-0.5 min-h-8 text-xs first-letter:uppercase ${error && !typing ? "text-bad" : "text-muted"}`}
      >
        {error ?? (entry?.answer && ratingInWords(entry.answer, scale, t))}
        {movedFrom && (
          <span className="block">
            {t("answering.today", { words: ratingInWords(movedFrom, scale, t) })}
          </span>
        )}
      </p>
    </>
  );
});
