import type { Item } from "@/lib/engine/items/item";
import { causeIn, labelled, textsOf, visibleColumns } from "@/lib/engine/items/labels";
import { walkTree } from "@/lib/engine/items/tree";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { FamilyAdditions, NewPart } from "@/lib/methods/shared/additions-contract";
import { type Place, WHOLE_SYSTEM } from "@/lib/shared/additions";
import { addColumn, newColumn } from "./worksheet/column-edits";
import { changeRows, insertRows } from "./worksheet/row-edits";

function places({ items, columns }: RatingModel): Place[] {
  const nodes = walkTree(labelled(items, columns));
  const visible = visibleColumns(columns);
  const asListed = ({ id, name }: Item): Place["listed"][number] => ({ kind: "item", id, name });
  const tops = nodes.filter(({ ancestors }) => ancestors.length === 0);
  const whole: Place = {
    id: WHOLE_SYSTEM,
    name: "The whole system",
    path: [],
    kinds: ["item"],
    listed: tops.map(({ item }) => asListed(item)),
  };
  // The rows of one failure mode share its parent and its name, and each holds one cause.
  const modeOf = new Map(items.map(({ id, parent = "", name }) => [id, `${parent}/${name}`]));
  const causes = new Map<string | undefined, Place["listed"]>();
  for (const item of items) {
    const name = causeIn(textsOf(item, visible));
    const mode = modeOf.get(item.id);
    if (name) causes.set(mode, [...(causes.get(mode) ?? []), { kind: "cause", id: item.id, name }]);
  }
  const parts = nodes.map(({ item, ancestors, children }): Place => {
    const listed = [...children.map(asListed), ...(causes.get(modeOf.get(item.id)) ?? [])];
    return {
      id: item.id,
      name: item.name,
      path: ancestors.map(({ name }) => name),
      kinds: children.length > 0 ? ["item"] : ["item", "cause"],
      listed,
    };
  });
  return [whole, ...parts];
}

/** As in a worksheet, each further cause is a row of its own beside the first. */
function addCause(
  model: RatingModel,
  { place, id, name: cause, isPlaceRated }: NewPart,
): { model: RatingModel; id: string } | string {
  const anchor = model.items.find((item) => item.id === place);
  if (!anchor) return "Choose the failure mode that this is a cause of.";
  const columns = model.columns ?? [];
  const known = visibleColumns(columns).find(({ role }) => role === "cause");
  const column = known ?? newColumn(columns, "Cause", "cause");
  const withColumn = known ? model : addColumn(model, column);
  if (!isPlaceRated && !causeIn(textsOf(anchor, columns))) {
    const change = { texts: { [column.id]: cause } };
    return { model: changeRows(withColumn, new Map([[place, change]])), id: place };
  }
  const shared = textsOf(anchor, columns)
    .filter(({ role }) => role === "function" || role === "effect")
    .map(({ column, text }) => [column, text]);
  const texts = { ...Object.fromEntries(shared), [column.id]: cause };
  const { name, parent, description } = anchor;
  const item = { id, name, parent, description, texts };
  return { model: insertRows(withColumn, [{ item, after: place }]), id };
}

export const ratingAdditions: FamilyAdditions<RatingModel> = {
  places,
  add(model, part) {
    if (part.kind === "cause") return addCause(model, part);
    const { id, name, place } = part;
    const item = place === WHOLE_SYSTEM ? { id, name } : { id, name, parent: place };
    return { model: insertRows(model, [{ item }]), id };
  },
};
