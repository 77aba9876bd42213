// What a row's controls put in its cells.

import { withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { type Parameter, type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { lookUp } from "@/lib/engine/validation/fields";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import type { ControlField, Detail } from "./fields";
import { oneLine } from "./read-cells";

/** One row, with what its residual scores fall back on. */
export interface ControlRow {
  model: RatingModel;
  item: string;
  /** The row's present score, as its cell shows it. */
  present: (parameter: string) => string;
  /** The score after a control, where the experts' re-rating moved it. */
  reRated: (control: string, parameter: string) => number | undefined;
}

/** A sheet asks for each row's controls in each of its columns. */
const indexes = new WeakMap<readonly Control[], Map<string, Control[]>>();

export function controlsOn({ controls }: RatingModel, item: string): Control[] {
  if (!controls) return [];
  let index = indexes.get(controls);
  if (!index) {
    index = new Map();
    for (const control of controls) {
      for (const part of control.affects) index.set(part, [...(index.get(part) ?? []), control]);
    }
    indexes.set(controls, index);
  }
  return index.get(item) ?? [];
}

/** What was typed as the control's residual scores, for each of its rows and parameters. */
export function typedScores(
  { given, parameters }: RatingModel,
  { id, affects }: Control,
): (Answer | undefined)[] {
  return affects.flatMap((item) =>
    parameters.map((parameter) => lookUp(given, withKey(id, ratingKey(item, parameter.id)))),
  );
}

export function hasTypedScores(model: RatingModel, control: Control): boolean {
  return typedScores(model, control).some(Boolean);
}

export function detailText(control: Control, detail: Detail): string {
  if (detail === "status") return STATUS_NAMES[statusOf(control)];
  return String(control[detail] ?? "");
}

/** Empty where the control leaves this score as it is. */
export function movedScore(row: ControlRow, control: Control, parameter: Parameter): string {
  const typed = lookUp(row.model.given, withKey(control.id, ratingKey(row.item, parameter.id)));
  if (typed) return writeRatingCell(typed, parameter);
  return String(row.reRated(control.id, parameter.id) ?? "");
}

function partOf(row: ControlRow, control: Control, field: ControlField): string {
  if (field.kind === "action") return control.name;
  if (field.kind === "detail") return detailText(control, field.detail);
  const moved = movedScore(row, control, field.parameter);
  const isRated = row.model.parameters.some((other) => movedScore(row, control, other));
  return moved || (isRated ? row.present(field.parameter.id) : "");
}

/** Several controls share a cell as numbered lines, with the same numbers in each column. */
export function joinParts(parts: readonly string[]): string {
  if (parts.length < 2) return parts[0] ?? "";
  return parts
    .flatMap((part, position) => (part ? `${position + 1}. ${oneLine(part)}` : []))
    .join("\n");
}

export function controlCell(row: ControlRow, field: ControlField): string {
  return joinParts(controlsOn(row.model, row.item).map((control) => partOf(row, control, field)));
}
