import type { Column } from "@/lib/engine/items/columns";
import type { Item } from "@/lib/engine/items/item";
import { textsOf, visibleColumns } from "@/lib/engine/items/labels";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { type Reword, rewordChoices, rewordNamed, rewordTerms } from "@/lib/methods/shared/reword";

function rewordItem(item: Item, visible: readonly Column[], reword: Reword): Item {
  const named = rewordNamed(item, reword, { label: "Item" });
  if (!item.texts) return named;
  const texts = textsOf(item, visible).map(({ column, heading, text }) => [
    column,
    reword(text, { label: `${heading} of “${item.name}”`, isLong: true }),
  ]);
  return { ...named, texts: { ...item.texts, ...Object.fromEntries(texts) } };
}

export function rewordRating(model: RatingModel, reword: Reword): RatingModel {
  const visible = visibleColumns(model.columns);
  const heading = { label: "Column heading", mayBeShipped: true };
  const withWords = model.parameters.map((scale) => rewordTerms(scale, reword));
  return {
    ...model,
    parameters: rewordChoices(withWords, reword, "Parameter"),
    columns: model.columns?.map((column) =>
      column.hidden ? column : rewordNamed(column, reword, heading),
    ),
    items: model.items.map((item) => rewordItem(item, visible, reword)),
  };
}
