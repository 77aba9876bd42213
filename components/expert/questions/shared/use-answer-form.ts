import { useRef, useState } from "react";
import type * as z from "zod/mini";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Entry } from "@/lib/engine/questions/progress";

interface Options<Fields> extends AnswerBinding {
  schema: z.ZodMiniType<{ answer: Answer | null }, Fields>;
  fieldsOf: (entry: Entry | undefined) => Fields;
  inWords: (fields: Fields) => string;
}

export interface AnswerForm<Fields> {
  fields: Fields;
  /** What is wrong with a field, or with one position of a list of fields. */
  errorAt: (field: keyof Fields, position?: number) => string | undefined;
  update: (changes: Partial<Fields>) => void;
  /** Like `update`, for a keystroke. Call `endTyping` when the field is left. */
  type: (changes: Partial<Fields>) => void;
  endTyping: () => void;
  setRationale: (text: string) => void;
  /** Goes back to the kept answer, dropping unfinished typing. */
  revert: () => void;
  clear: () => void;
}

/**
 * A form with no submit button: each edit is checked and handed on in the same event, so none can
 * be left behind.
 */
export function useAnswerForm<Fields extends { rationale: string }>({
  schema,
  fieldsOf,
  inWords,
  entry,
  draft,
  onChange,
}: Options<Fields>): AnswerForm<Fields> {
  const [fields, setFields] = useState<Fields>(() => ({
    ...fieldsOf(entry),
    ...draft?.fields,
    rationale: entry?.rationale ?? "",
  }));
  // Two edits can come before the next render, and the second must build on the first.
  const latest = useRef(fields);
  const show = (next: Fields): void => {
    latest.current = next;
    setFields(next);
  };
  const issues = schema.safeParse(fields).error?.issues ?? [];
  const saved = { answer: entry?.answer ?? null, rationale: entry?.rationale ?? "" };
  // The "7" on the way to a mistaken "75" was never meant, so a mistake falls back to the answer
  // before the typing.
  const beforeTyping = useRef<Entry>(null);
  const endTyping = (): void => {
    beforeTyping.current = null;
  };
  const apply = (changes: Partial<Fields>, fallback: Answer | null): void => {
    const next = { ...latest.current, ...changes };
    const parsed = schema.safeParse(next);
    show(next);
    onChange(
      { ...saved, answer: parsed.success ? parsed.data.answer : fallback },
      parsed.success ? null : { fields: next, words: inWords(next) },
    );
  };

  const update = (changes: Partial<Fields>): void => {
    endTyping();
    apply(changes, saved.answer);
  };

  return {
    type(changes) {
      beforeTyping.current ??= saved;
      apply(changes, beforeTyping.current.answer);
    },
    endTyping,
    fields,
    errorAt: (field, position) =>
      issues.find(({ path }) => path[0] === field && path[1] === position)?.message,
    update,
    setRationale(rationale) {
      show({ ...latest.current, rationale });
      onChange({ ...saved, rationale }, draft ?? null);
    },
    revert() {
      show(fieldsOf(saved));
      onChange(saved, null);
    },
    clear: () => update(fieldsOf({ ...saved, answer: null })),
  };
}
