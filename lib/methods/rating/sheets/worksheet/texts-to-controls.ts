// Turns a study's own columns of actions, owners and the like into controls, as a sheet's would be.

import type { Column } from "@/lib/engine/items/columns";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { readRatingCell } from "@/lib/engine/notation/rating-cell";
import { lookUp } from "@/lib/engine/validation/fields";
import type { SheetProblem } from "@/lib/files/sheets/sheet";
import { changeColumn, removeColumn } from "@/lib/methods/rating/worksheet/column-edits";
import type { PresentScores } from "@/lib/methods/rating/worksheet/controls/control-draft";
import { followUpColumns } from "@/lib/methods/rating/worksheet/controls/fields";
import { changeRows } from "@/lib/methods/rating/worksheet/row-edits";
import { rowsOf } from "@/lib/methods/rating/worksheet/rows";
import { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import { settleCodes } from "./codes";
import type { SheetColumn } from "./find-layout";
import { meaningOf } from "./heading-meanings";
import type { Entry } from "./list-entries";
import { toName } from "./merge-entries";
import { type RowScores, takeActions } from "./take-actions";

export interface Conversion {
  /** The model as it was, if there are problems. */
  model: RatingModel;
  /** How many controls the texts gave. */
  count: number;
  problems: string[];
  notes: string[];
}

/** A word such as "Low" is read as on import, unless it is one of the scale's own. */
const readScore: RowScores["read"] = (text, parameter) => {
  const reading = readRatingCell(text, parameter);
  const score = reading.ok ? undefined : settleCodes([text], parameter)[0]?.score;
  return score ? readRatingCell(String(score), parameter) : reading;
};

/** With the costs, which a column of text has no role for. */
function sourceColumns(model: RatingModel): [Column, SheetColumn][] {
  const followUp = followUpColumns(model);
  return (model.columns ?? []).flatMap((column, position): [Column, SheetColumn][] => {
    const guess = meaningOf(column.name, { parameters: [] });
    const isCost = column.hidden && (guess === "cost" || guess === "yearlyCost");
    const role = followUp.includes(column) ? column.role : undefined;
    const meaning = isCost ? guess : role;
    if (!meaning) return [];
    const samples = model.items.flatMap(({ texts }) => lookUp(texts, column.id) ?? []);
    return [[column, { position, heading: column.name, group: "", meaning, samples }]];
  });
}

/** What belongs to no control stays as text: a cell on a part, or one on a row without an action. */
export function textsToControls(model: RatingModel, present: PresentScores): Conversion {
  const sources = sourceColumns(model);
  const items = rowsOf(model.items).map(({ item }) => item);
  const rows = items.map(({ texts }) =>
    (model.columns ?? []).map(({ id }) => lookUp(texts, id) ?? ""),
  );
  const entries = items.map(({ name }, row): Entry => {
    const cells = sources.map(
      ([, { position }]) => [position, rows[row]?.[position]?.trim() ?? ""] as const,
    );
    const texts = new Map(cells.filter(([, text]) => text));
    const lines = [{ row, texts: new Map(texts) }];
    return { row, groups: [], name, reference: "", description: "", texts, lines, scores: [] };
  });
  const ids = new Map(entries.map((entry) => [entry, items[entry.row]?.id ?? ""]));
  const reader = new SheetReader({
    name: "",
    rows,
    flaws: {},
    delimited: false,
    decimalComma: false,
  });
  const columns = sources.map(([, column]) => column);
  const layout = { headerRow: -1, columns, recognised: 0, isExport: false };
  const taken = takeActions(reader, layout, entries, model.parameters, {
    read: readScore,
    present: (entry, parameter) => present(ratingKey(ids.get(entry) ?? "", parameter)),
  });

  let converted = taken.addTo(model, ids);
  const isTaken = taken.layout !== layout;
  const leaves = new Set(ids.values());
  for (const [{ id, name }, { position }] of sources) {
    if (!isTaken) {
      converted = changeColumn(converted, id, { role: undefined });
      continue;
    }
    const left = taken.layout.columns.find((column) => column.position === position);
    const isOnPart = model.items.some((item) => !leaves.has(item.id) && lookUp(item.texts, id));
    if (!left && !isOnPart) {
      converted = removeColumn(converted, id);
      continue;
    }
    const changes = [...ids].map(
      ([{ texts }, item]) => [item, { texts: { [id]: texts.get(position) ?? "" } }] as const,
    );
    const heading = toName(left?.heading ?? `${name} (no action)`);
    converted = changeColumn(changeRows(converted, new Map(changes)), id, {
      name: heading,
      role: undefined,
    });
  }

  const describe = ({ row = -1, column = -1, message }: SheetProblem): string => {
    const place = [model.columns?.[column]?.name, items[row] && `“${items[row].name}”`]
      .filter(Boolean)
      .join(" of ");
    return place ? `${place}: ${message}` : message;
  };
  const problems = reader.problems.map(describe);
  return {
    model: problems.length > 0 ? model : converted,
    count: taken.count,
    problems,
    notes: reader.notes.map(describe),
  };
}
