// The worksheet's columns whose cells belong to a row's controls.

import type { Column } from "@/lib/engine/items/columns";
import type { Parameter, RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";

const DETAIL_HEADINGS = {
  owner: "Owner",
  due: "Due",
  status: "Status",
  cost: "Cost",
  yearlyCost: "Yearly cost",
  evidence: "Evidence",
};

export type Detail = keyof typeof DETAIL_HEADINGS;

export const DETAILS = Object.keys(DETAIL_HEADINGS) as Detail[];

/** The others get a column only once a control has them. */
const USUAL_DETAILS: Detail[] = ["owner", "due", "status"];

/** A text in one of these makes a control. The others only describe it. */
const CONTROL_ROLES: Column["role"][] = ["action", "residual"];
const FOLLOW_UP_ROLES: Column["role"][] = [...CONTROL_ROLES, "owner", "due", "status"];

export const ACTION_FIELD = "action";

/** `id` is the field's key in the model's `controlHeadings`. */
export type ControlField = { id: string; heading: string } & (
  | { kind: "action" }
  | { kind: "detail"; detail: Detail }
  | { kind: "residual"; parameter: Parameter }
);

export function residualFieldId(parameter: string): string {
  return `residual-${parameter}`;
}

/** Under the team's own headings, where their sheet had any. */
export function allControlFields({ controlHeadings, parameters }: RatingModel): ControlField[] {
  const named = (id: string, usual: string): Pick<ControlField, "id" | "heading"> => ({
    id,
    heading: lookUp(controlHeadings, id) ?? usual,
  });
  const details = DETAILS.map(
    (detail): ControlField => ({
      ...named(detail, DETAIL_HEADINGS[detail]),
      kind: "detail",
      detail,
    }),
  );
  const residuals = parameters.map(
    (parameter): ControlField => ({
      ...named(residualFieldId(parameter.id), `${parameter.name} after action`),
      kind: "residual",
      parameter,
    }),
  );
  return [{ ...named(ACTION_FIELD, "Action"), kind: "action" }, ...details, ...residuals];
}

/** Those that get a column. */
export function controlFields(model: RatingModel): ControlField[] {
  const isUsed = (detail: Detail): boolean =>
    USUAL_DETAILS.includes(detail) ||
    lookUp(model.controlHeadings, detail) !== undefined ||
    (model.controls ?? []).some((control) => (control[detail] ?? "") !== "");
  return allControlFields(model).filter((field) => field.kind !== "detail" || isUsed(field.detail));
}

/** Columns of plain text that hold actions, owners and the like, and could be controls. */
export function followUpColumns({ columns = [] }: RatingModel): Column[] {
  return columns.filter(({ role }) => FOLLOW_UP_ROLES.includes(role));
}

function isFilled({ items }: RatingModel, { id }: Column): boolean {
  return items.some(({ texts }) => lookUp(texts, id));
}

export function hasActionTexts(model: RatingModel): boolean {
  return followUpColumns(model).some(
    (column) => CONTROL_ROLES.includes(column.role) && isFilled(model, column),
  );
}

/** The columns of text to show beside the controls' own, without empty namesakes of those. */
export function columnsBesideControls(model: RatingModel): Column[] {
  const spare = followUpColumns(model).filter((column) => !isFilled(model, column));
  return (model.columns ?? []).filter((column) => !spare.includes(column));
}
