"use client";

import { type FocusEvent, type ReactNode, useMemo, useRef, useState } from "react";
import { saveFile } from "@/components/expert/questionnaire/download-unsent";
import { Button, buttonClass } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { ErrorNotice } from "@/components/ui/notice";
import { SelectField } from "@/components/ui/select-field";
import { rememberLanguage } from "@/lib/client/remember-language";
import { toCsv } from "@/lib/files/sheets/write-csv";
import { ENGLISH_NAMES } from "@/lib/shared/i18n/english-names";
import type { Language } from "@/lib/shared/i18n/languages";
import { count } from "@/lib/shared/text";
import {
  findRows,
  placeCells,
  ROW_FILTERS,
  type RowFilter,
  type TextRow,
} from "@/lib/shared/translation-rows";
import { TranslationRow } from "./translation-row";
import { type SaveTranslations, useDrafts } from "./use-drafts";

const ROWS_PER_PAGE = 50;

const FILTERS: { id: RowFilter; name: string }[] = [
  { id: "all", name: "All texts" },
  { id: "untranslated", name: "Not yet translated" },
  { id: "lapsed", name: "Original has changed" },
];

interface TranslationEditorProps {
  study: string;
  language: Language;
  rows: TextRow[];
  save: SaveTranslations;
}

function Progress({
  rows,
  language,
}: Pick<TranslationEditorProps, "rows" | "language">): ReactNode {
  const left = rows.filter(ROW_FILTERS.untranslated).length;
  const lapsed = rows.filter(ROW_FILTERS.lapsed).length;
  const name = ENGLISH_NAMES[language];
  return (
    <p>
      <span className="font-medium">
        {left === 0
          ? `Every text is translated into ${name}.`
          : `${count(left, "text is", "texts are")} not yet translated into ${name}.`}
      </span>
      {lapsed > 0 &&
        ` ${count(lapsed, "translation is", "translations are")} no longer shown, since the original has changed.`}
    </p>
  );
}

export function TranslationEditor({
  study,
  language,
  rows,
  save,
}: TranslationEditorProps): ReactNode {
  const { drafts, busy, error, change, discard, send } = useDrafts(rows, save);
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<RowFilter>("all");
  const [wantedPage, setPage] = useState(0);
  const [pasteError, setPasteError] = useState<string>();
  const form = useRef<HTMLFormElement>(null);
  const found = useMemo(() => findRows(rows, filter, search), [rows, filter, search]);
  const pages = Math.max(1, Math.ceil(found.length / ROWS_PER_PAGE));
  const page = Math.min(wantedPage, pages - 1);
  const first = page * ROWS_PER_PAGE;

  const pasteAt = (position: number, cells: string[][]): void => {
    const pasted = placeCells(cells, found.slice(position), rows);
    setPasteError(pasted.ok ? undefined : pasted.message);
    if (pasted.ok) change(pasted.texts);
  };
  const download = (): void => {
    const lines = found.map(({ original, text, label }) => [
      original,
      drafts.get(original)?.text ?? text,
      label,
    ]);
    const csv = toCsv([["Original", ENGLISH_NAMES[language], "Where"], ...lines]);
    saveFile(new Blob([csv], { type: "text/csv" }), `translations-${language}.csv`);
  };
  const turnTo = (next: number): void => {
    setPage(next);
    form.current?.focus();
    form.current?.scrollIntoView();
  };
  // Following a link saves. Going to another window, as for the next column to copy, does not.
  const saveOnLeaving = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!busy && !error && document.hasFocus() && !currentTarget.contains(relatedTarget)) send();
  };

  return (
    <form
      ref={form}
      tabIndex={-1}
      aria-label="Translations"
      onSubmit={(event) => event.preventDefault()}
      onBlur={saveOnLeaving}
      data-pending={drafts.size > 0 || undefined}
      className="space-y-3 outline-none"
    >
      <Progress rows={rows} language={language} />
      <div className="flex flex-wrap items-end gap-2">
        <Field label="Search" className="grow basis-40">
          {(control) => (
            <input
              {...control}
              type="search"
              value={search}
              onChange={({ target }) => {
                setSearch(target.value);
                setPage(0);
              }}
            />
          )}
        </Field>
        <SelectField
          label="Show"
          options={FILTERS}
          value={filter}
          onChange={(id) => {
            setFilter(id as RowFilter);
            setPage(0);
          }}
        />
        <Button onClick={download}>Download this list</Button>
      </div>
      <p className="hint">
        Paste a spreadsheet’s column into a field to fill the list from there down, or paste
        originals and translations as two columns. Grey text is built in, and model-made.
      </p>
      {found.length === 0 && (
        <p className="text-muted">No text matches. Clear the search, or show all texts.</p>
      )}
      <ul aria-label="Texts" className="divide-y">
        {found.slice(first, first + ROWS_PER_PAGE).map((row, offset) => (
          <TranslationRow
            key={row.original}
            row={row}
            language={language}
            draft={drafts.get(row.original)?.text}
            onChange={(text) => change(new Map([[row.original, text]]))}
            onPasteCells={(cells) => pasteAt(first + offset, cells)}
          />
        ))}
      </ul>
      <div className="sticky bottom-0 space-y-2 border-t bg-surface py-2">
        <ErrorNotice message={pasteError ?? error} />
        <div className="flex flex-wrap items-center gap-2">
          {drafts.size > 0 && (
            <>
              <Button look="primary" aria-disabled={busy} onClick={busy ? undefined : send}>
                Save {count(drafts.size, "translation")}
              </Button>
              <Button onClick={discard}>Discard</Button>
            </>
          )}
          {drafts.size === 0 && (
            <a
              href={`/preview/${study}`}
              onClick={() => rememberLanguage(language)}
              className={buttonClass()}
            >
              Preview in {ENGLISH_NAMES[language]}
            </a>
          )}
          <span role="status" className="grow text-muted text-sm">
            {drafts.size === 0 && "All saved"}
          </span>
          {pages > 1 && (
            <nav aria-label="Pages" className="flex items-center gap-2 text-sm">
              <Button disabled={page === 0} onClick={() => turnTo(page - 1)}>
                Previous
              </Button>
              {page + 1} of {pages}
              <Button disabled={page === pages - 1} onClick={() => turnTo(page + 1)}>
                Next
              </Button>
            </nav>
          )}
        </div>
      </div>
    </form>
  );
}
