import { LIMITS } from "@/lib/engine/core/limits";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { SheetProblem } from "@/lib/files/sheets/sheet";
import {
  addColumn,
  changeColumn,
  removeColumn,
  TOO_MANY_COLUMNS,
} from "@/lib/methods/rating/worksheet/column-edits";
import { describeControlChanges } from "@/lib/methods/rating/worksheet/controls/describe-changes";
import {
  type CellRemark,
  editControls,
} from "@/lib/methods/rating/worksheet/controls/edit-controls";
import { allControlFields } from "@/lib/methods/rating/worksheet/controls/fields";
import { splitNumbered } from "@/lib/methods/rating/worksheet/controls/read-cells";
import { settleOrder } from "@/lib/methods/rating/worksheet/controls/read-due";
import {
  changeRows,
  insertRows,
  type RowChange,
  removeRows,
  TOO_MANY_ITEMS,
} from "@/lib/methods/rating/worksheet/row-edits";
import { placeText, type Row, rowsOf } from "@/lib/methods/rating/worksheet/rows";
import type { WorksheetMerge } from "@/lib/methods/shared/worksheet-file";
import { count, list } from "@/lib/shared/text";
import type { ControlEdit, SheetEdits } from "./read-edits";

// The model may have moved on since the export. Only the cells that were edited are applied to it,
// and an edit that it already has is no change.

type Merge = WorksheetMerge<RatingModel>;

const quoted = (names: string[]): string => list(names.map((name) => `“${name}”`));

function applyColumns(merge: Merge, edits: SheetEdits): void {
  const nameOf = (id: string): string | undefined =>
    merge.model.columns?.find((column) => column.id === id)?.name;
  for (const id of edits.removedColumns.filter(nameOf)) {
    merge.sentences.push(`Removes the column “${nameOf(id)}” with its texts.`);
    merge.model = removeColumn(merge.model, id);
  }
  for (const [id, name] of edits.renamedColumns) {
    if ((nameOf(id) ?? name) === name) continue;
    merge.sentences.push(`Renames the column “${nameOf(id)}” to “${name}”.`);
    merge.model = changeColumn(merge.model, id, { name });
  }
  for (const column of edits.addedColumns.filter(({ id }) => !nameOf(id))) {
    merge.sentences.push(`Adds the column “${column.name}”.`);
    merge.model = addColumn(merge.model, column);
  }
}

function differs({ item, place }: Row, change: RowChange): boolean {
  const fields = ["name", "reference", "description"] as const;
  return (
    placeText(change.place ?? place) !== placeText(place) ||
    fields.some((field) => change[field] !== undefined && change[field] !== (item[field] ?? "")) ||
    Object.entries(change.texts ?? {}).some(([id, text]) => text !== (lookUp(item.texts, id) ?? ""))
  );
}

function applyRows(merge: Merge, edits: SheetEdits): void {
  const rows = new Map(rowsOf(merge.model.items).map((row) => [row.item.id, row]));
  const added = edits.addedRows.filter(({ item }) => !rows.has(item.id));
  const addedIds = new Set(added.map(({ item }) => item.id));
  const removed = [...edits.removedRows].flatMap((id) => rows.get(id)?.item ?? []);
  const changes = [...edits.changes].filter(([id, change]) => {
    const row = rows.get(id);
    return row ? differs(row, change) : addedIds.has(id);
  });

  const withAdded = changeRows(insertRows(merge.model, added), new Map(changes));
  merge.model = removeRows(withAdded, new Set(removed.map(({ id }) => id)));
  const changed = changes.length - added.length;
  if (added.length > 0) merge.sentences.push(`Adds ${count(added.length, "row")}.`);
  if (changed > 0) merge.sentences.push(`Changes the texts of ${count(changed, "row")}.`);
  if (removed.length > 0) {
    const names = quoted(removed.map(({ name }) => name));
    merge.sentences.push(`Removes ${count(removed.length, "row")}: ${names}.`);
  }
}

/** Nobody may answer for a panel, so a score typed over its own becomes a known value. */
function applyScores(merge: Merge, edits: SheetEdits, scoredByTeam: boolean): void {
  const given = { ...merge.model.given };
  let changed = 0;
  for (const { question, text, seen, answer, row, column } of edits.scores) {
    const known = lookUp(given, question);
    const note = (message: string): void => {
      merge.notes.push({ sheet: edits.sheet, row, column, message });
    };
    if (scoredByTeam && !known) {
      merge.scores.push({ question, text, seen });
    } else if (!answer && !known) {
      note("A panel's score cannot be emptied, so it stays.");
    } else if (JSON.stringify(known) !== JSON.stringify(answer)) {
      if (!known) note(`${text} is taken as a known value, in place of the experts' answers.`);
      if (answer) given[question] = answer;
      else delete given[question];
      changed += 1;
    }
  }
  if (changed === 0) return;
  merge.model = { ...merge.model, given };
  merge.sentences.push(`Changes ${count(changed, "known value")}.`);
}

function applyControlHeadings(merge: Merge, { controlHeadings }: SheetEdits): void {
  for (const { id, heading } of allControlFields(merge.model)) {
    const name = lookUp(controlHeadings, id) ?? heading;
    if (name === heading) continue;
    merge.sentences.push(`Renames the column “${heading}” to “${name}”.`);
    merge.model = {
      ...merge.model,
      controlHeadings: { ...merge.model.controlHeadings, [id]: name },
    };
  }
}

function applyControls(merge: Merge, edits: SheetEdits): void {
  const { sheet } = edits;
  const ids = new Set(merge.model.items.map(({ id }) => id));
  const rows = edits.controls.filter(({ item }) => ids.has(item));
  const dates = rows.flatMap(({ cells }) => cells.filter(({ field }) => field.id === "due"));
  const written = dates.flatMap(({ text }) => [text, ...(splitNumbered(text)?.values() ?? [])]);
  const { order, note } = settleOrder(dates[0]?.field.heading ?? "", written);
  const typed = Object.fromEntries(merge.scores.map(({ question, text }) => [question, text]));
  const scores = { ...edits.exportedScores, ...typed };
  const edited = editControls(merge.model, rows, (question) => lookUp(scores, question), order);
  const placed = ({ cell: { row, column }, message }: CellRemark<ControlEdit>): SheetProblem => ({
    sheet,
    row,
    column,
    message,
  });

  merge.sentences.push(...describeControlChanges(merge.model, edited.model));
  merge.model = edited.model;
  merge.problems = edited.problems.map(placed);
  merge.notes.push(...edited.notes.map(placed));
  if (note) merge.notes.push({ sheet, message: note });
}

/** Edits to a row or a column that has been removed since have nowhere to go. */
function strandedEdits(edits: SheetEdits, { items, columns = [] }: RatingModel): string[] {
  const itemIds = new Set(items.map(({ id }) => id));
  const columnIds = new Set(columns.map(({ id }) => id));
  const scored = [...edits.scores, ...edits.controls].map(({ item }) => item);
  const edited = new Set([...edits.changes.keys(), ...scored]);
  const written = new Set(
    [...edits.changes.values()].flatMap(({ texts = {} }) => Object.keys(texts)),
  );
  const advice = "since this sheet was exported. Export it again, and make those edits there.";
  return [
    ...[...edited].filter((id) => !itemIds.has(id)).map((id) => `The row with the id “${id}”`),
    ...[...written].filter((id) => !columnIds.has(id)).map((id) => `The column “${id}”`),
  ].map((subject) => `${subject} has been removed from the study ${advice}`);
}

export function applyEdits(edits: SheetEdits, model: RatingModel, scoredByTeam: boolean): Merge {
  const merge: Merge = { model, scores: [], sentences: [], problems: edits.problems, notes: [] };
  if (edits.problems.length > 0) return merge;
  applyColumns(merge, edits);
  applyRows(merge, edits);
  applyScores(merge, edits, scoredByTeam);
  applyControlHeadings(merge, edits);
  applyControls(merge, edits);
  const messages = strandedEdits(edits, merge.model);
  if (merge.model.items.length > LIMITS.items) messages.push(TOO_MANY_ITEMS);
  if ((merge.model.columns?.length ?? 0) > LIMITS.columns) messages.push(TOO_MANY_COLUMNS);
  const general = messages.map((message) => ({ sheet: edits.sheet, message }));
  return { ...merge, problems: [...merge.problems, ...general] };
}
