import { type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { type Slot, UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import { at } from "@/lib/engine/core/vector";
import { readNumber, writeNumber } from "@/lib/engine/localised/number";

interface PointFieldsProps {
  slots: Slot[];
  texts: string[];
  /** Whether it may take more than digits, such as a minus sign. */
  signed: boolean;
  /** How a field was read. */
  noteAt?: (corner: number) => string;
  errorAt: (corner: number) => string | undefined;
  onChange: (corners: string[]) => void;
  /** Called when a number is settled by a choice, not by typing. */
  onSettled: () => void;
}

const COLUMNS = ["grid-cols-2 sm:grid-cols-4", "grid-cols-2", "grid-cols-3", "grid-cols-4"];

/**
 * A text field for each point. Text, not "number", which would swallow a decimal comma or a slip
 * without a word.
 */
export function PointFields({
  slots: shown,
  texts,
  signed,
  noteAt,
  errorAt,
  onChange,
  onSettled,
}: PointFieldsProps): ReactNode {
  const t = useTranslator();
  const id = useId();
  const set = (corner: number, text: string): void => onChange(texts.with(corner, text));
  const slots = shown.map((slot) => {
    const text = at(texts, slot.corner);
    const error = errorAt(slot.corner);
    return {
      ...slot,
      text,
      reading: readNumber(text, t),
      error: error === UNFILLED ? undefined : error,
    };
  });
  return (
    <div className="space-y-2">
      <div className={`grid gap-x-2 ${COLUMNS[slots.length - 1]}`}>
        {slots.map(({ corner, label, text, reading, error }) => (
          <div key={corner} className="row-span-3 grid min-w-0 grid-rows-subgrid">
            <label
              htmlFor={`${id}-${corner}`}
              className="mb-1 self-end font-medium text-xs sm:text-sm"
            >
              {label}
            </label>
            <input
              id={`${id}-${corner}`}
              className="input"
              // A phone's decimal keypad has no minus sign.
              inputMode={signed ? "text" : "decimal"}
              autoComplete="off"
              maxLength={40}
              value={text}
              aria-invalid={Boolean(error)}
              aria-describedby={error ? `${id}-${corner}-error` : undefined}
              onChange={(event) => set(corner, event.target.value)}
            />
            <p className="text-muted text-xs">
              {noteAt
                ? noteAt(corner)
                : reading.kind === "number" &&
                  /[,.e]\S/i.test(text.replace(t.decimalMark, "")) &&
                  t("answering.readAs", { value: t.number(reading.value) })}
            </p>
          </div>
        ))}
      </div>
      {slots.map(
        ({ corner, reading, error }) =>
          error && (
            <div key={corner} className="after-a-pause flex flex-wrap items-center gap-2">
              <p id={`${id}-${corner}-error`} role="alert" className="text-bad text-sm">
                {error}
              </p>
              {reading.kind === "ambiguous" &&
                [reading.decimal, reading.thousands].map((meant) => (
                  <Button
                    key={meant}
                    onClick={() => {
                      set(corner, writeNumber(meant, t));
                      onSettled();
                    }}
                  >
                    {t("answering.iMean", { value: t.number(meant) })}
                  </Button>
                ))}
            </div>
          ),
      )}
    </div>
  );
}
