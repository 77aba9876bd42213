// Which of a worksheet's columns describe its actions, and what each says about them.

import type { Parameter } from "@/lib/engine/methods/rating/model";
import {
  ACTION_FIELD,
  DETAILS,
  type Detail,
  residualFieldId,
} from "@/lib/methods/rating/worksheet/controls/fields";
import { saysNothing } from "@/lib/methods/rating/worksheet/controls/read-cells";
import { columnsMeaning, type SheetColumn } from "./find-layout";
import { AFTER_ACTION, meaningAfterAction, parameterOf, wordsOf } from "./heading-meanings";
import { isNumeric } from "./score-cells";

export interface ActionColumns {
  /** Each of their cells is a control. */
  actions: SheetColumn[];
  /** What was done about the action. It may be the only column of actions. */
  taken?: SheetColumn;
  details: Map<Detail, SheetColumn>;
  residuals: Map<Parameter, SheetColumn>;
  /** An RPN after the action, which can be worked out again. */
  product?: SheetColumn;
}

const TAKEN = /\b(taken|implemented|completed|done|results?)\b/;
/** What to do if the risk comes true, or facts about an action. */
const NO_ACTION =
  /\b(contingency|fallback|type|category|strategy|effectiveness|notes?|comments?)\b/;
/** A register's "Response" often names only the kind of treatment. */
const STRATEGY =
  /^(accept|avoid|mitigat|reduc|transfer|shar|treat|tolerat|terminat|retain|monitor|escalat)\w*$|^yes$/i;

function holdsActions({ heading, samples }: SheetColumn): boolean {
  const cells = samples.filter((cell) => !saysNothing(cell));
  const isStrategy = cells.length > 0 && cells.every((cell) => STRATEGY.test(cell));
  return !isStrategy && !NO_ACTION.test(wordsOf(heading));
}

/** A register may have a risk's owner and an action's owner. */
function likeliest(columns: readonly SheetColumn[]): SheetColumn | undefined {
  const isAction = ({ heading }: SheetColumn): boolean =>
    /\b(action|mitigation|treatment|control|target|due)\b/.test(wordsOf(heading));
  return columns.find(isAction) ?? columns[0];
}

/** Scores that repeat with nothing to say whose or when may be another expert's. */
export function isUnexplained(column: SheetColumn, columns: readonly SheetColumn[]): boolean {
  const actionAt = columnsMeaning(columns, "action")[0]?.position ?? Number.POSITIVE_INFINITY;
  const isMarked = AFTER_ACTION.test(wordsOf(`${column.group} ${column.heading}`));
  return column.position < actionAt && !isMarked;
}

/** Undefined where the sheet has neither actions nor scores after one. */
export function findActionColumns(
  columns: readonly SheetColumn[],
  parameters: readonly Parameter[],
): ActionColumns | undefined {
  const shared = columns.filter(({ expert }) => !expert);
  const all = columnsMeaning(shared, "action").filter(holdsActions);
  const taken = all.find(({ heading }) => TAKEN.test(wordsOf(heading)));
  const found: ActionColumns = {
    actions: all.filter((column) => column !== taken),
    taken,
    details: new Map(),
    residuals: new Map(),
  };
  // With a row for each expert, each has scores of their own, and no one value can stand for them.
  const isPerExpert = columnsMeaning(columns, "expert").some(
    ({ samples }) => new Set(samples).size > 1,
  );
  const residuals = columnsMeaning(shared, "residual").filter(
    (column) => !isPerExpert && !isUnexplained(column, columns),
  );
  for (const column of residuals) {
    const meaning = meaningAfterAction(column.heading, parameters);
    const parameter = parameters.find(({ id }) => id === parameterOf(meaning));
    if (parameter && !found.residuals.has(parameter)) found.residuals.set(parameter, column);
    if (meaning === "product" && column.samples.some(isNumeric)) found.product ??= column;
  }
  if (found.residuals.size === 0) found.product = undefined;
  for (const detail of DETAILS) {
    const column = likeliest(columnsMeaning(shared, detail));
    if (column) found.details.set(detail, column);
  }
  return all.length > 0 || found.residuals.size > 0 ? found : undefined;
}

/** The column that heads each of the controls' fields, by the field's id. */
export function headedFields(found: ActionColumns): Map<string, SheetColumn> {
  const fields = new Map<string, SheetColumn>(found.details);
  const [action = found.taken] = found.actions;
  if (action) fields.set(ACTION_FIELD, action);
  if (found.taken && found.taken !== action && !fields.has("evidence"))
    fields.set("evidence", found.taken);
  for (const [{ id }, column] of found.residuals) fields.set(residualFieldId(id), column);
  return fields;
}
