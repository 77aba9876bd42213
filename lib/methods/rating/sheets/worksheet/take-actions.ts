// Takes a worksheet's actions out of its texts, so that each is stored once, as a control.

import { LIMITS } from "@/lib/engine/core/limits";
import { type Parameter, type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { lookUp } from "@/lib/engine/validation/fields";
import {
  type PresentScores,
  TOO_MANY_CONTROLS,
} from "@/lib/methods/rating/worksheet/controls/control-draft";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Meaning } from "@/lib/shared/importing/worksheet";
import { findActionColumns, headedFields } from "./action-columns";
import type { SheetColumn, WorksheetLayout } from "./find-layout";
import type { Entry } from "./list-entries";
import { groupActions, mergeActions } from "./merge-actions";
import { headingOf, toName } from "./merge-entries";
import { readActions, type ScoreReading } from "./read-actions";

export interface TakenActions {
  /** The sheet's layout, with only the texts that stay texts. */
  layout: WorksheetLayout;
  /** How many controls the sheet gives. */
  count: number;
  /** Adds the controls to a model that has the entries' items. */
  addTo: (model: RatingModel, ids: ReadonlyMap<Entry, string>) => RatingModel;
}

export interface RowScores {
  /** Reads a score as the sheet's present ones were read. */
  read: ScoreReading["read"];
  /** The row's present score as text, where one team gave it. */
  present: (entry: Entry, parameter: string) => string | undefined;
}

const FOLLOW_UP: Meaning[] = ["action", "owner", "due", "status", "residual"];

function asHidden(column: SheetColumn, suffix = ""): SheetColumn {
  return { ...column, heading: headingOf(column) + suffix, meaning: "hidden", expert: undefined };
}

function presentByKey(
  ids: ReadonlyMap<Entry, string>,
  parameters: readonly Parameter[],
  scores: RowScores,
): PresentScores {
  const texts = new Map<string, string | undefined>();
  for (const [entry, item] of ids) {
    for (const { id } of parameters) texts.set(ratingKey(item, id), scores.present(entry, id));
  }
  return (question) => texts.get(question);
}

/** Each entry loses the texts that have become part of a control. */
export function takeActions(
  reader: SheetReader,
  layout: WorksheetLayout,
  entries: readonly Entry[],
  parameters: readonly Parameter[],
  scores: RowScores,
): TakenActions {
  const untouched: TakenActions = { layout, count: 0, addTo: (model) => model };
  const columns = findActionColumns(layout.columns, parameters);
  if (!columns) return untouched;
  const isPresent = (entry: Entry, id: string, answer: Answer): boolean =>
    parameters.some(
      (scale) => scale.id === id && writeRatingCell(answer, scale) === scores.present(entry, id),
    );
  const { actions, leftovers } = readActions(reader, columns, entries, {
    read: scores.read,
    isPresent,
  });
  const count = groupActions(actions).length;
  if (count > LIMITS.controls) {
    reader.noteSheet(
      `${TOO_MANY_CONTROLS} This sheet would make ${count.toLocaleString("en")}, so its actions are kept as text.`,
    );
    return untouched;
  }

  const fields = headedFields(columns);
  const used = new Set([...fields.values(), ...columns.actions, columns.taken, columns.product]);
  for (const entry of entries) {
    for (const column of used) if (column) entry.texts.delete(column.position);
    for (const [position, text] of leftovers.get(entry) ?? []) entry.texts.set(position, text);
  }
  const kept = layout.columns.flatMap((column) => {
    if (!used.has(column)) return FOLLOW_UP.includes(column.meaning) ? asHidden(column) : column;
    const hasLeftovers = entries.some(({ texts }) => texts.has(column.position));
    const suffix = column === columns.product ? " (as written)" : " (no action)";
    return hasLeftovers ? asHidden(column, suffix) : [];
  });

  const addTo: TakenActions["addTo"] = (model, ids) => {
    const merged = mergeActions(reader, actions, ids, model, presentByKey(ids, parameters, scores));
    if ((merged.controls?.length ?? 0) > LIMITS.controls) reader.reportSheet(TOO_MANY_CONTROLS);
    const headings = [...fields]
      .filter(([id]) => lookUp(model.controlHeadings, id) === undefined)
      .map(([id, column]) => [id, toName(headingOf(column))]);
    if (headings.length === 0) return merged;
    return {
      ...merged,
      controlHeadings: { ...model.controlHeadings, ...Object.fromEntries(headings) },
    };
  };
  return { layout: { ...layout, columns: kept }, count, addTo };
}
