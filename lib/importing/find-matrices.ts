import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { type Group, groupsOf } from "@/lib/engine/methods/rating/tree";
import type { Named } from "@/lib/engine/validation/fields";
import { fold, type Sheet } from "@/lib/sheets/sheet";
import { NameIndex } from "./names";
import { parameterNamed } from "./recognise";

/** A heading row that names a group's entries, with a label column to its left. */
export interface MatrixHeading {
  row: number;
  labelColumn: number;
  /** Groups with these entries; more than one where different parents hold items of the same names. */
  groups: Group[];
}

export type EntryFinder = (text: string, group: Group) => Named | undefined;

export function entryFinder({ parameters }: RatingModel): EntryFinder {
  return (text, { entries }) =>
    entries === parameters
      ? parameterNamed(text, parameters)
      : (entries.find(({ name }) => fold(name) === fold(text)) ?? entries.find(({ id }) => fold(id) === fold(text)));
}

export function nextFilledRow(rows: Sheet["rows"], after: number): number {
  let row = after + 1;
  while (row < rows.length && !rows[row]?.some(Boolean)) row++;
  return row;
}

/** Finds matrices wherever they lie on a sheet: stacked, side by side, or below titles. */
export function findMatrices({ rows }: Sheet, model: RatingModel, mostRows = rows.length): MatrixHeading[] {
  const groups = groupsOf(model).filter(({ entries }) => entries.length > 1);
  const holders = new NameIndex(
    groups.flatMap((group) => group.entries.map((entry) => ({ group, entry }))),
    ({ entry }) => [entry.name, entry.id],
  );
  const entryIn = entryFinder(model);
  const groupsNaming = (text: string): Group[] =>
    text === ""
      ? []
      : [
          ...holders.find(text).map(({ group }) => group),
          ...groups.filter((group) => group.entries === model.parameters && entryIn(text, group)),
        ];

  const found: MatrixHeading[] = [];
  for (let row = 0; row < Math.min(mostRows, rows.length - 1); row = nextFilledRow(rows, row)) {
    const [cells = [], below = []] = [rows[row], rows[nextFilledRow(rows, row)]];
    for (let column = 1; column < cells.length; column++) {
      // The first entry across the top, with the first label diagonally below it and a value, not a name, under it.
      const [head = "", label = "", under = ""] = [cells[column], below[column - 1], below[column]];
      if (!/\p{L}/u.test(head + label) || head === "" || label === "") continue;
      const fitting = [...new Set(groupsNaming(head))].filter(
        (group) =>
          entryIn(label, group) &&
          !entryIn(cells[column - 1] ?? "", group) &&
          !(/\p{L}{2}/u.test(under) && entryIn(under, group)),
      );
      const named = (group: Group): number =>
        cells.slice(column, column + group.entries.length).filter((cell) => entryIn(cell, group)).length;
      const most = Math.max(...fitting.map(named));
      if (fitting.length === 0) continue;
      found.push({ row, labelColumn: column - 1, groups: fitting.filter((group) => named(group) === most) });
      column += most;
    }
  }
  return found;
}
