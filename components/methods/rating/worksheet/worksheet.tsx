"use client";

import { GitFork, Plus, ShieldPlus, Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useId, useMemo, useRef, useState } from "react";
import { useUndoKey } from "@/components/methods/shared/editor/use-undo-key";
import { Button } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { useReadOnly } from "@/components/ui/read-only";
import { useHydrated } from "@/components/ui/use-hydrated";
import { clampPosition, type Selection, spanOf } from "@/lib/client/grid/navigation";
import { addCause, addRow, type Change } from "@/lib/methods/rating/worksheet/cell-edits";
import { gridColumns } from "@/lib/methods/rating/worksheet/cells";
import { hasActionTexts } from "@/lib/methods/rating/worksheet/controls/fields";
import { removeRows } from "@/lib/methods/rating/worksheet/row-edits";
import { arrange, nextSort, shownRows, WHOLE_VIEW } from "@/lib/methods/rating/worksheet/view";
import { count } from "@/lib/shared/text";
import { ActionTexts } from "./action-texts";
import { CellDetail } from "./cell-detail";
import { ColumnsDialog } from "./columns-dialog";
import { Grid } from "./grid";
import { RankingStatus } from "./ranking-status";
import { SaveBadge, SaveNotices } from "./save-notices";
import { useWorksheet, type WorksheetSource } from "./use-worksheet";
import { ViewControls } from "./view-controls";

const START = { row: 0, column: 0 };

const READING_KEYS = "Arrows move, and a heading sorts. Escape, then Tab, leaves the sheet.";
const EDITING_KEYS = `Type to replace a cell. Enter, or a second tap, edits it. You can paste a block from Excel. ${READING_KEYS}`;

export function Worksheet(source: WorksheetSource): ReactNode {
  const readOnly = useReadOnly();
  const hydrated = useHydrated();
  const sheet = useWorksheet(source);
  const { content, draft, team } = sheet;
  const { model } = content;
  const [view, setView] = useState(WHOLE_VIEW);
  const [picked, setPicked] = useState<Selection>({ anchor: START, cursor: START });
  const [refusal, setRefusal] = useState<string>();
  const grid = useRef<HTMLDivElement>(null);
  const keysId = useId();
  useUndoKey(sheet.undo);

  const [wantsControls, setWantsControls] = useState(false);
  const columns = useMemo(() => gridColumns(model, wantsControls), [model, wantsControls]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: rows stay put while they are edited
  const arrangement = useMemo(
    () => arrange(content, sheet.rows, columns, view),
    [view, source.result],
  );
  const rows = useMemo(() => shownRows(sheet.rows, arrangement), [sheet.rows, arrangement]);
  const size = { rows: rows.length, columns: columns.length };
  const cursor = clampPosition(picked.cursor, size);
  const selection = { anchor: clampPosition(picked.anchor, size), cursor };
  const selectedRows = rows.slice(...spanOf(selection, "row"));
  const row = rows[cursor.row];
  const column = columns[cursor.column];

  const select = (next: Selection): void => {
    setRefusal(undefined);
    setPicked(next);
  };
  const apply = (change: Change | string): void => {
    setRefusal(typeof change === "string" ? change : undefined);
    if (typeof change === "string") return;
    // The columns stay in view when the last control is emptied.
    if (model.controls?.length) setWantsControls(true);
    sheet.apply(change);
  };
  /** Puts the cursor in the new row, on its cause or its name. */
  const insert = (change: Change | string, isCause: boolean): void => {
    apply(change);
    if (typeof change === "string") return;
    const cause = change.model.columns?.find(({ role }) => role === "cause");
    const key = isCause ? `text-${cause?.id}` : "name";
    const position = {
      row: row ? cursor.row + 1 : rows.length,
      column: gridColumns(change.model, wantsControls).findIndex((other) => other.key === key),
    };
    setPicked({ anchor: position, cursor: position });
    grid.current?.focus();
  };
  /** Shows the controls' columns, and puts the cursor on the row's action. */
  const goToAction = (): void => {
    const position = {
      row: Math.max(0, cursor.row),
      column: gridColumns(model, true).findIndex(({ field }) => field?.kind === "action"),
    };
    setWantsControls(true);
    select({ anchor: position, cursor: position });
    grid.current?.focus();
  };
  const remove = (): void => {
    const ids = new Set(selectedRows.map(({ item }) => item.id));
    const position = { ...cursor, row: spanOf(selection, "row")[0] };
    apply({ model: removeRows(model, ids), scores: {} });
    setPicked({ anchor: position, cursor: position });
    grid.current?.focus();
  };

  return (
    <fieldset disabled={!hydrated} className="space-y-3 xl:mx-[calc(50%-50vw+2rem)]">
      <RankingStatus
        source={source}
        saved={draft.saved && team.saved}
        isEmpty={sheet.rows.length === 0}
      />
      {!readOnly && <SaveNotices draft={draft} team={team} />}
      {!readOnly && <ActionTexts content={content} apply={apply} />}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <ViewControls
          view={view}
          onChange={setView}
          rows={sheet.rows}
          levels={content.figures.levels}
        />
        {!readOnly && (
          <div className="flex flex-wrap gap-2 max-sm:w-full max-sm:gap-1 max-sm:*:flex-auto max-sm:*:px-2">
            <Button onClick={() => insert(addRow(content, row ?? rows.at(-1)), false)}>
              <Plus />{" "}
              <span>
                <span className="max-sm:sr-only">Add a </span>
                <span className="max-sm:capitalize">row</span>
              </span>
            </Button>
            <Button disabled={!row} onClick={() => row && insert(addCause(content, row), true)}>
              <GitFork />{" "}
              <span>
                <span className="max-sm:sr-only">Another </span>
                <span className="max-sm:capitalize">cause</span>
              </span>
            </Button>
            {!hasActionTexts(model) && (
              <Button disabled={!row} onClick={goToAction}>
                <ShieldPlus /> <span className="max-sm:sr-only">Action</span>
              </Button>
            )}
            <Button disabled={selectedRows.length === 0} onClick={remove}>
              <Trash2 />
              <span className="max-sm:sr-only">
                Remove {selectedRows.length > 1 ? count(selectedRows.length, "row") : "row"}
              </span>
            </Button>
            <ColumnsDialog model={model} edit={draft.edit} />
            <Button disabled={!sheet.undo} onClick={sheet.undo}>
              <Undo2 /> <span className="max-sm:sr-only">Undo</span>
            </Button>
          </div>
        )}
      </div>
      <div>
        <Grid
          ref={grid}
          sort={view.sort}
          describedBy={keysId}
          state={{
            content,
            rows,
            columns,
            selection,
            readOnly,
            select,
            apply,
            sortBy: (by) => setView({ ...view, sort: nextSort(view.sort, by) }),
          }}
        />
        <div className="min-h-12 space-y-2 rounded-b-xl border border-t-0 bg-surface px-3 py-2 text-sm">
          <ErrorNotice message={refusal} />
          {row && column && (
            <CellDetail
              study={source.study}
              result={source.result}
              content={content}
              row={row}
              column={column}
            />
          )}
          {rows.length === 0 && sheet.rows.length > 0 && (
            <p className="py-1">No row fits. Clear the search, or show all rows.</p>
          )}
        </div>
      </div>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        {!readOnly && (
          <span role="status" aria-label="Saving">
            <SaveBadge draft={draft} team={team} />
          </span>
        )}
        <span role="status" aria-label="Rows" className="font-medium text-sm">
          {rows.length < sheet.rows.length && `${rows.length} of `}
          {count(sheet.rows.length, "row")}
        </span>
        <span id={keysId} className="hint">
          {readOnly ? READING_KEYS : EDITING_KEYS}
        </span>
      </div>
    </fieldset>
  );
}
