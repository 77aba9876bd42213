import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Cell } from "@/lib/files/sheets/write-csv";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { levelIn } from "@/lib/methods/rating/results/levels";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { flagsOf } from "@/lib/methods/rating/wording/figures";

/** A column of a table that has a row for each item. */
export interface ItemColumn {
  heading: string;
  cell(row: ItemRow): Cell | undefined;
}

export const FLAGS_COLUMN: ItemColumn = {
  heading: "Flags",
  cell: (row) => flagsOf(row).join("; ") || null,
};

export const REFERENCE_COLUMN: ItemColumn = {
  heading: "Reference",
  cell: ({ item }) => item.reference,
};

export function priorityColumns({ priority }: RatingModel): ItemColumn[] {
  if (!priority) return [];
  return [
    { heading: "Priority", cell: ({ estimate }) => levelIn(priority.levels, estimate)?.name },
    ...priority.levels.map(
      ({ id, name }): ItemColumn => ({
        heading: `Belief in priority ${name}`,
        cell: ({ estimate }) => lookUp(estimate.priority?.beliefs, id),
      }),
    ),
  ];
}

export function figureColumns(model: RatingModel): ItemColumn[] {
  const { parameters, loss } = model;
  const columns: ItemColumn[] = parameters.map(({ id, name }) => ({
    heading: `${name} score`,
    cell: ({ estimate }) => lookUp(estimate.ratings, id)?.score,
  }));
  if (hasRpn(model)) columns.push({ heading: "RPN", cell: ({ estimate }) => estimate.rpn });
  if (loss) columns.push({ heading: `Loss (${loss.unit})`, cell: ({ estimate }) => estimate.loss });
  return [
    ...columns,
    { heading: "Answer range low", cell: ({ estimate }) => estimate.answerRange?.[0] },
    { heading: "Answer range high", cell: ({ estimate }) => estimate.answerRange?.[1] },
  ];
}

export function textColumns({ columns = [] }: RatingModel): ItemColumn[] {
  return columns.map(({ id, name }) => ({
    heading: name,
    cell: ({ item }) => lookUp(item.texts, id),
  }));
}

export function cellsOf(row: ItemRow, columns: readonly ItemColumn[]): Cell[] {
  return columns.map(({ cell }) => cell(row) ?? null);
}

/**
 * The fixed headings, then those of the columns. Programs find a column by its heading, so a team's
 * own "Status" must not pass for ours: it becomes "Status (2)".
 */
export function headingsAfter(fixed: readonly string[], columns: readonly ItemColumn[]): string[] {
  const headings = [...fixed];
  for (const { heading } of columns) {
    let distinct = heading;
    for (let use = 2; headings.includes(distinct); use++) distinct = `${heading} (${use})`;
    headings.push(distinct);
  }
  return headings;
}
