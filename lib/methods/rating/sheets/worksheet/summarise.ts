import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { Study } from "@/lib/engine/study/study-file";
import { columnName } from "@/lib/files/sheets/sheet";
import { hasTypedScores } from "@/lib/methods/rating/worksheet/controls/control-cells";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import { count, list } from "@/lib/shared/text";
import { isUnexplained } from "./action-columns";
import { columnsMeaning, type SheetColumn, type WorksheetLayout } from "./find-layout";

const MAX_LISTED = 40;

function quoted(names: readonly string[]): string {
  return list(
    names.map((name) => `“${name}”`),
    MAX_LISTED,
  );
}

function headingsOf(columns: readonly SheetColumn[]): string {
  const headings = columns.map(({ heading, position }) => heading || columnName(position));
  return quoted([...new Set(headings)]);
}

/** A sentence for each kind of column that is not stored. */
function describeUnstored({ columns }: WorksheetLayout): string[] {
  const computed = [...columnsMeaning(columns, "product"), ...columnsMeaning(columns, "computed")];
  const skipped = columnsMeaning(columns, "skip");
  const sentences: string[] = [];
  if (computed.length > 0)
    sentences.push(`Worked out again from the scores: ${headingsOf(computed)}.`);
  if (skipped.length > 0) sentences.push(`Left out: ${headingsOf(skipped)}.`);
  return sentences;
}

export function noteUnstored(reader: SheetReader, layout: WorksheetLayout): void {
  for (const sentence of describeUnstored(layout)) reader.noteSheet(sentence);
}

/** A second set of scores, with nothing to say whose or when, may be another expert's. */
export function noteRepeatedScores(reader: SheetReader, { columns }: WorksheetLayout): void {
  const unexplained = columnsMeaning(columns, "residual")
    .filter((column) => isUnexplained(column, columns))
    .map(({ position }) => columnName(position));
  if (unexplained.length === 0) return;
  reader.noteSheet(
    `Repeated scores are kept as text, as scores after an action (${list(unexplained)}). If they are other experts', write each name in the row just above their headings.`,
  );
}

/** What a new study holds, and so where each column went. */
export function summarise(
  { model, experts, answers }: Study<RatingModel>,
  layout: WorksheetLayout,
  templateName: string,
): string[] {
  const { items, parameters, outcome, columns = [], controls = [] } = model;
  const groups = new Set(items.flatMap(({ parent }) => parent ?? [])).size;
  const within = groups > 0 ? ` in ${count(groups, "group")}` : "";
  const scored = list(parameters.map(({ name }) => name.toLowerCase()));
  const sentences = [
    `${templateName}: ${count(items.length - groups, "item")}${within}, scored from ${outcome.min} to ${outcome.max} on ${scored}.`,
  ];
  if (answers.length > 0)
    sentences.push(
      `${count(answers.length, "score")} by ${list(experts.map(({ name }) => name))}.`,
    );
  const rated = controls.filter((control) => hasTypedScores(model, control)).length;
  const withScores = rated > 0 ? `, ${rated} with scores after the action` : "";
  if (controls.length > 0) sentences.push(`${count(controls.length, "control")}${withScores}.`);
  const filled = columns.filter(({ id }) => items.some(({ texts }) => texts?.[id]));
  const shown = filled.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const hidden = filled.filter((column) => column.hidden).map(({ name }) => name);
  if (shown.length > 0) sentences.push(`Kept as text: ${quoted(shown)}.`);
  if (hidden.length > 0) sentences.push(`Kept as text that experts do not see: ${quoted(hidden)}.`);
  return [...sentences, ...describeUnstored(layout)];
}
