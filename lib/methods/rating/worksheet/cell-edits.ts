import { LIMITS } from "@/lib/engine/core/limits";
import type { Item } from "@/lib/engine/items/item";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { severityOf } from "@/lib/engine/methods/rating/severity";
import { readRatingCell, writeRatingCell } from "@/lib/engine/notation/rating-cell";
import { lookUp } from "@/lib/engine/validation/fields";
import { type Content, cellText, type GridColumn, isComputed, isFigure, whyLocked } from "./cells";
import { placeProblem, textProblem } from "./check-text";
import { addColumn, newColumn, TOO_MANY_COLUMNS } from "./column-edits";
import { controlsOn } from "./controls/control-cells";
import { type ControlCellEdit, editControls, type RowEdit } from "./controls/edit-controls";
import type { ControlField } from "./controls/fields";
import { changeRows, insertRows, newRowId, type RowChange, TOO_MANY_ITEMS } from "./row-edits";
import { type Row, readPlace } from "./rows";

// Each function here gives the whole of a change, or else says why nothing changes.

export interface Change {
  model: RatingModel;
  /** The team's new scores, by question key. An empty one is cleared. */
  scores: Record<string, string>;
}

export interface TypedCell {
  row: Row;
  column: GridColumn;
  text: string;
}

const NEW_ROW_NAME = "New item";

/** Adds a text to its row's change, or says why it does not fit. */
function noteText(change: RowChange, { kind, id }: GridColumn, text: string): string | undefined {
  if (kind === "place") {
    change.place = readPlace(text);
    return placeProblem(change.place);
  }
  if (kind === "name" || kind === "reference") {
    change[kind] = text.replace(/\s+/g, " ");
    return textProblem(kind, text);
  }
  change.texts = { ...change.texts, [id]: text };
  return textProblem("text", text);
}

function noteScore({ model, scores }: Change, cell: TypedCell): string | undefined {
  const parameter = model.parameters.find(({ id }) => id === cell.column.id);
  if (!parameter) return "This parameter is no longer in the model.";
  const reading = readRatingCell(cell.text, parameter);
  if (!reading.ok) return reading.message;
  scores[ratingKey(cell.row.item.id, parameter.id)] = writeRatingCell(reading.answer, parameter);
  return undefined;
}

/** By item id. */
type ControlEdits = Map<string, RowEdit<ControlCellEdit & { row: Row }>>;

/** A row's cells of controls are read together, so nothing can be wrong with one yet. */
function noteControlCell(
  content: Content,
  edits: ControlEdits,
  { row, column, text }: TypedCell,
  field: ControlField,
): undefined {
  const item = row.item.id;
  const edit = edits.get(item) ?? { item, shown: controlsOn(content.model, item), cells: [] };
  edit.cells.push({ row, field, text: text.trim(), seen: cellText(content, row, column) });
  edits.set(item, edit);
  return undefined;
}

export function typeCells(content: Content, cells: readonly TypedCell[]): Change | string {
  const change: Change = { model: content.model, scores: {} };
  const rowChanges = new Map<string, RowChange>();
  const controlEdits: ControlEdits = new Map();
  const note = (cell: TypedCell): string | undefined => {
    const { row, column } = cell;
    if (column.field) return noteControlCell(content, controlEdits, cell, column.field);
    if (isFigure(column) || isComputed(column))
      return whyLocked(content, row, column) ?? noteScore(change, cell);
    const rowChange = rowChanges.get(row.item.id) ?? {};
    rowChanges.set(row.item.id, rowChange);
    return noteText(rowChange, column, cell.text.trim());
  };
  for (const cell of cells) {
    const { row, column, text } = cell;
    if (text.trim() === cellText(content, row, column).trim()) continue;
    const problem = note(cell);
    if (problem) return `${column.heading} of “${row.item.name}”: ${problem}`;
  }
  const scores = { ...content.teamScores, ...change.scores };
  const edited = editControls(
    changeRows(content.model, rowChanges),
    [...controlEdits.values()],
    (question) => lookUp(scores, question),
  );
  const [problem] = edited.problems;
  if (problem)
    return `${problem.cell.field.heading} of “${problem.cell.row.item.name}”: ${problem.message}`;
  change.model = edited.model;
  return change.model.items.length > LIMITS.items ? TOO_MANY_ITEMS : change;
}

/** Empties what can be emptied, so that whole rows can be selected. A row keeps its name. */
export function clearCells(content: Content, rows: Row[], columns: GridColumn[]): Change | string {
  const cells = rows.flatMap((row) => columns.map((column) => ({ row, column, text: "" })));
  const clearable = cells.filter(
    ({ row, column }) => column.kind !== "name" && !whyLocked(content, row, column),
  );
  return typeCells(content, clearable.length > 0 ? clearable : cells);
}

function rowsAfter(anchor: Row | undefined, amount: number): Row[] {
  return Array.from({ length: amount }, () => ({
    item: { id: newRowId(), name: NEW_ROW_NAME, parent: anchor?.item.parent },
    place: anchor?.place ?? [],
  }));
}

function withRows(model: RatingModel, anchor: Row | undefined, items: Item[]): RatingModel {
  return insertRows(
    model,
    items.map((item, position) => ({ item, after: (items[position - 1] ?? anchor?.item)?.id })),
  );
}

/** Adds a row below another, in the same part. */
export function addRow({ model }: Content, anchor: Row | undefined): Change | string {
  if (model.items.length >= LIMITS.items) return TOO_MANY_ITEMS;
  const items = rowsAfter(anchor, 1).map(({ item }) => item);
  return { model: withRows(model, anchor, items), scores: {} };
}

/** Adds a row for the same failure, with its function, effect and severity. */
export function addCause({ model, teamScores }: Content, anchor: Row): Change | string {
  const columns = model.columns ?? [];
  const hasCauses = columns.some(({ role }) => role === "cause");
  if (model.items.length >= LIMITS.items) return TOO_MANY_ITEMS;
  if (!hasCauses && columns.length >= LIMITS.columns) return TOO_MANY_COLUMNS;

  const { id, name, parent, description, texts } = anchor.item;
  const shared = Object.entries(texts ?? {}).filter(([column]) =>
    columns.some(({ id, role }) => id === column && (role === "function" || role === "effect")),
  );
  const item = { id: newRowId(), name, parent, description, texts: Object.fromEntries(shared) };
  const withCauses = hasCauses ? model : addColumn(model, newColumn(columns, "Cause", "cause"));
  const severity = severityOf(model);
  const score = severity && lookUp(teamScores ?? {}, ratingKey(id, severity.id));
  return {
    model: withRows(withCauses, anchor, [item]),
    scores: severity && score ? { [ratingKey(item.id, severity.id)]: score } : {},
  };
}

/**
 * Lays a block over the rows and columns from its corner on, and adds rows where it runs past the
 * last. What would land on a computed figure is passed over, so that whole rows can be pasted.
 */
export function pasteBlock(
  content: Content,
  rows: Row[],
  columns: GridColumn[],
  block: readonly string[][],
): Change | string {
  const width = block.reduce((most, line) => Math.max(most, line.findLastIndex(Boolean) + 1), 0);
  if (width > columns.length)
    return `The block is ${width} columns wide, and from here there is room for ${columns.length}.`;
  const missing = Math.max(0, block.length - rows.length);
  if (content.model.items.length + missing > LIMITS.items) return TOO_MANY_ITEMS;

  const added = rowsAfter(rows.at(-1), missing);
  const items = added.map(({ item }) => item);
  const model = withRows(content.model, rows.at(-1), items);
  const cells = [...rows, ...added].slice(0, block.length).flatMap((row, down) =>
    columns.flatMap((column, across) => {
      const text = block[down]?.[across];
      return text === undefined || isComputed(column) ? [] : [{ row, column, text }];
    }),
  );
  return typeCells({ ...content, model }, cells);
}
