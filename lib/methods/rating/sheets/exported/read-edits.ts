import { LIMITS } from "@/lib/engine/core/limits";
import type { Column } from "@/lib/engine/items/columns";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { readRatingCell, writeRatingCell } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { cleanCell, fold, type SheetProblem, UNCOMPUTED_FLAW } from "@/lib/files/sheets/sheet";
import {
  exportedText,
  type Origin,
  type SheetColumn,
} from "@/lib/methods/rating/exports/worksheet-format";
import { placeProblem, textProblem } from "@/lib/methods/rating/worksheet/check-text";
import { newColumn } from "@/lib/methods/rating/worksheet/column-edits";
import { controlsOn } from "@/lib/methods/rating/worksheet/controls/control-cells";
import type {
  ControlCellEdit,
  RowEdit,
} from "@/lib/methods/rating/worksheet/controls/edit-controls";
import {
  allControlFields,
  type ControlField,
} from "@/lib/methods/rating/worksheet/controls/fields";
import { oneLine } from "@/lib/methods/rating/worksheet/controls/read-cells";
import type { NewRow, RowChange } from "@/lib/methods/rating/worksheet/row-edits";
import { type Row, rowsOf } from "@/lib/methods/rating/worksheet/rows";
import type { ScoreChange } from "@/lib/shared/team-scores";
import type { MatchedSheet } from "./match-columns";

export interface ScoreEdit extends ScoreChange {
  item: string;
  answer: Answer | null;
  row: number;
  column: number;
}

export interface ControlEdit extends ControlCellEdit {
  row: number;
  column: number;
}

/** How a sheet differs from what was exported. */
export interface SheetEdits {
  sheet: string;
  addedColumns: Column[];
  /** The new names, by the column's id. */
  renamedColumns: Map<string, string>;
  removedColumns: string[];
  addedRows: NewRow[];
  /** By item id. An added row's cells are here too. */
  changes: Map<string, RowChange>;
  removedRows: Set<string>;
  scores: ScoreEdit[];
  controls: RowEdit<ControlEdit>[];
  /** The new headings of the controls' columns, by field. */
  controlHeadings: Record<string, string>;
  /** A team's scores as they were exported, by question key. */
  exportedScores: Origin["scores"];
  problems: SheetProblem[];
}

/** Without what a spreadsheet program may change in a cell that nobody touched. */
function comparable(text: string): string {
  return cleanCell(text.replace(/\r\n?/g, "\n").replace(/(?![\t\n])[\p{Cc}\uFFFD-\uFFFF]/gu, ""));
}

/** The same each time, so that importing a file twice adds its new rows once. */
function addedRowId(texts: readonly string[], taken: ReadonlySet<string>): string {
  let hash = 0n;
  for (const character of texts.join("\n"))
    hash = BigInt.asUintN(60, hash * 1_000_003n + BigInt(character.charCodeAt(0)));
  while (taken.has(`row-${hash.toString(36)}`)) hash += 1n;
  return `row-${hash.toString(36)}`;
}

function toHeading(text: string): string {
  return oneLine(text).slice(0, LIMITS.nameLength);
}

class EditReader {
  readonly edits: SheetEdits;
  private readonly positions: Map<SheetColumn, number>;
  private readonly fields: ControlField[];

  constructor(
    private readonly matched: MatchedSheet,
    private readonly origin: Origin,
    private readonly model: RatingModel,
  ) {
    this.positions = new Map(matched.positions);
    this.fields = allControlFields(model);
    this.edits = {
      sheet: matched.sheet.name,
      addedColumns: [],
      renamedColumns: new Map(),
      removedColumns: [],
      addedRows: [],
      changes: new Map(),
      removedRows: new Set(),
      scores: [],
      controls: [],
      controlHeadings: {},
      exportedScores: origin.scoredByTeam ? origin.scores : {},
      problems: [],
    };
  }

  private report(row: number, column: number | undefined, message: string | undefined): void {
    if (message) this.edits.problems.push({ sheet: this.edits.sheet, row, column, message });
  }

  private cell(row: number, position: number | undefined): string {
    return this.matched.sheet.rows[row]?.[position ?? -1] ?? "";
  }

  private positionsOf(kind: SheetColumn["kind"]): number[] {
    return [...this.positions].filter(([column]) => column.kind === kind).map(([, at]) => at);
  }

  /** A column of costs or evidence that somebody added belongs to the controls beside it. */
  private takeAsControlColumn(position: number, heading: string): boolean {
    const exported = this.origin.columns.filter(({ kind }) => kind === "control");
    const field = this.fields.find((other) => fold(other.heading) === fold(heading));
    if (!field || exported.length === 0 || exported.some(({ id }) => id === field.id)) return false;
    this.positions.set({ heading, kind: "control", id: field.id }, position);
    return true;
  }

  readColumns(): void {
    const { headingRow, renamed, added } = this.matched;
    const { addedColumns, renamedColumns, removedColumns } = this.edits;
    for (const column of this.origin.columns) {
      const { kind, id, heading } = column;
      const name = renamed.get(column);
      if (kind === "text" && name) renamedColumns.set(id, name.slice(0, LIMITS.nameLength));
      if (kind === "control" && name) this.edits.controlHeadings[id] = toHeading(name);
      if (this.positions.has(column)) continue;
      if (kind === "text") removedColumns.push(id);
      else if (kind === "name" || kind === "level" || kind === "score")
        this.report(headingRow, undefined, `The column “${heading}” is missing. Put it back.`);
    }
    for (const [position, heading] of [...added].slice(0, LIMITS.columns + 1)) {
      this.report(headingRow, position, textProblem("name", heading));
      if (this.takeAsControlColumn(position, heading)) continue;
      const column = newColumn([...(this.model.columns ?? []), ...addedColumns], heading);
      addedColumns.push(column);
      this.positions.set({ heading, kind: "text", id: column.id }, position);
    }
  }

  private editedCells(row: number, original: Row): [SheetColumn, number][] {
    return [...this.positions].filter(([column, position]) => {
      if (column.kind === "figure" || column.kind === "id") return false;
      const before = exportedText(this.origin, original, column);
      const now = this.cell(row, position);
      return before !== now && comparable(before) !== comparable(now);
    });
  }

  /** A copied row has its original's id. Of the two, the one that changed less is the original. */
  private findOriginals(filled: readonly number[], exported: readonly Row[]): Map<number, Row> {
    const byId = new Map(exported.map((row) => [row.item.id, row]));
    const [idPosition] = this.positionsOf("id");
    const claims = new Map<Row, number>();
    for (const row of filled) {
      const original = byId.get(this.cell(row, idPosition));
      if (!original) continue;
      const rival = claims.get(original);
      const distance = (other: number): number => this.editedCells(other, original).length;
      if (rival === undefined || distance(row) < distance(rival)) claims.set(original, row);
    }
    return new Map([...claims].map(([original, row]) => [row, original]));
  }

  private readScore(row: number, column: number, item: string, parameterId: string): void {
    const parameter = this.model.parameters.find(({ id }) => id === parameterId);
    if (!parameter) return;
    const flaw = this.matched.sheet.flaws[`${row},${column}`];
    const reading = readRatingCell(this.cell(row, column), parameter);
    if (flaw || !reading.ok) {
      this.report(row, column, reading.ok ? flaw : (flaw ?? reading.message));
      return;
    }
    const { answer } = reading;
    const question = ratingKey(item, parameterId);
    const text = writeRatingCell(answer, parameter);
    const seen = this.origin.scores[question] ?? "";
    if (text !== seen) this.edits.scores.push({ question, text, seen, item, answer, row, column });
  }

  private readRow(row: number, original: Row): void {
    const change: RowChange = {};
    const cells: ControlEdit[] = [];
    for (const [column, position] of this.editedCells(row, original)) {
      const { kind, id } = column;
      const text = this.cell(row, position);
      if (kind === "control") {
        const field = this.fields.find((other) => other.id === id);
        const seen = exportedText(this.origin, original, column);
        const flaw = this.matched.sheet.flaws[`${row},${position}`];
        if (flaw === UNCOMPUTED_FLAW || field?.kind === "residual")
          this.report(row, position, flaw);
        if (field) cells.push({ field, text, seen, row, column: position });
      } else if (kind === "score") {
        this.readScore(row, position, original.item.id, id);
      } else if (kind === "level") {
        const levels = this.origin.columns.filter((column) => column.kind === "level");
        const names = levels.map((level) => this.cell(row, this.positions.get(level)));
        change.place = names.filter(Boolean);
        this.report(row, position, placeProblem(change.place));
      } else if (kind !== "figure" && kind !== "id") {
        if (kind === "text") change.texts = { ...change.texts, [id]: text };
        else change[kind] = text;
        this.report(row, position, textProblem(kind, text));
      }
    }
    const item = original.item.id;
    if (cells.length > 0)
      this.edits.controls.push({ item, shown: controlsOn(this.model, item), cells });
    if (Object.keys(change).length > 0) this.edits.changes.set(original.item.id, change);
  }

  /** A new row takes the place and the name that it leaves blank from the row above. */
  private readAddedRow(row: number, above: Row | undefined, id: string): Row {
    const [namePosition] = this.positionsOf("name");
    const name = this.cell(row, namePosition) || above?.item.name || "";
    const levels = this.positionsOf("level").map((position) => this.cell(row, position));
    const place = levels.some(Boolean) ? levels.filter(Boolean) : (above?.place ?? []);
    this.report(row, namePosition, textProblem("name", name) ?? placeProblem(place));
    this.readRow(row, { item: { id, name: this.cell(row, namePosition) }, place: levels });
    const item = { id, name };
    this.edits.addedRows.push({ item, after: above?.item.id });
    this.edits.changes.set(id, { ...this.edits.changes.get(id), place });
    return { item, place };
  }

  readRows(): void {
    const { sheet, headingRow } = this.matched;
    const typed = [...this.positions].filter(([{ kind }]) => kind !== "figure" && kind !== "id");
    const textsIn = (row: number): string[] => typed.map(([, at]) => this.cell(row, at));
    const filled = [...sheet.rows.keys()].filter(
      (row) => row > headingRow && textsIn(row).some(Boolean),
    );
    if (filled.length > LIMITS.items) {
      const limit = LIMITS.items.toLocaleString("en");
      this.report(headingRow, undefined, `A worksheet has at most ${limit} rows.`);
      return;
    }
    const exported = rowsOf(this.model.items);
    const originals = this.findOriginals(filled, exported);
    const taken = new Set(this.model.items.map(({ id }) => id));
    let above: Row | undefined;
    for (const row of filled) {
      const original = originals.get(row);
      if (original) {
        this.readRow(row, original);
        const { name = original.item.name, place = original.place } =
          this.edits.changes.get(original.item.id) ?? {};
        above = { item: { id: original.item.id, name }, place };
      } else {
        above = this.readAddedRow(row, above, addedRowId(textsIn(row), taken));
        taken.add(above.item.id);
      }
    }
    const kept = new Set(originals.values());
    for (const row of exported) if (!kept.has(row)) this.edits.removedRows.add(row.item.id);
  }
}

/** `model` is the one that was exported. The order of the rows is no edit: people sort to read. */
export function readEdits(matched: MatchedSheet, origin: Origin, model: RatingModel): SheetEdits {
  const reader = new EditReader(matched, origin, model);
  reader.readColumns();
  if (reader.edits.problems.length === 0) reader.readRows();
  return reader.edits;
}
