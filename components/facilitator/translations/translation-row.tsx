import { type ClipboardEvent, type ReactNode, useId } from "react";
import { useLocked } from "@/components/ui/read-only";
import { type Language, languageTag } from "@/lib/shared/i18n/languages";
import { fitted, maxLengthOf, readCells, type TextRow } from "@/lib/shared/translation-rows";

interface TranslationRowProps {
  row: TextRow;
  language: Language;
  draft: string | undefined;
  onChange: (text: string) => void;
  onPasteCells: (cells: string[][]) => void;
}

export function TranslationRow({
  row,
  language,
  draft,
  onChange,
  onPasteCells,
}: TranslationRowProps): ReactNode {
  const id = useId();
  const paste = (event: ClipboardEvent): void => {
    const cells = readCells(event.clipboardData.getData("text/plain"));
    const isOneCell = cells.flat().length <= 1;
    // In a long text, lines that come from no table are its paragraphs.
    const isTable =
      cells.some((line) => line.length > 1) ||
      /<table/i.test(event.clipboardData.getData("text/html"));
    if (isOneCell || (row.isLong && !isTable)) return;
    event.preventDefault();
    onPasteCells(cells);
  };
  return (
    <li className="grid items-start gap-x-4 gap-y-1 py-2 sm:grid-cols-2">
      <div className="min-w-0">
        <label htmlFor={id} className="wrap-anywhere block whitespace-pre-line">
          {row.original}
        </label>
        <p id={`${id}-use`} className="truncate text-muted text-xs">
          {row.label}
        </p>
      </div>
      <textarea
        id={id}
        aria-describedby={`${id}-use`}
        lang={languageTag(language)}
        rows={1}
        disabled={useLocked()}
        maxLength={maxLengthOf(row)}
        placeholder={row.shipped}
        value={draft ?? row.text}
        onChange={({ target }) => onChange(fitted(row, target.value))}
        onPaste={paste}
        className={`input field-sizing-content scroll-mb-24 ${draft === undefined ? "" : "bg-accent-soft!"}`}
      />
    </li>
  );
}
