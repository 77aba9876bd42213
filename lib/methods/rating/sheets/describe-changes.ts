import { isWithKey } from "@/lib/engine/controls/keys";
import { labelled } from "@/lib/engine/items/labels";
import { walkTree } from "@/lib/engine/items/tree";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { describeControlChanges } from "@/lib/methods/rating/worksheet/controls/describe-changes";
import type { ModelChanges } from "@/lib/methods/shared/sheets/contract";
import { count, list } from "@/lib/shared/text";

const MAX_OUTLINE_LINES = 200;

function outlineOf({ items, columns }: RatingModel): string[] {
  return walkTree(labelled(items, columns))
    .slice(0, MAX_OUTLINE_LINES)
    .map(({ item, ancestors }) => "    ".repeat(ancestors.length) + item.name);
}

export function describeChanges(
  before: RatingModel,
  after: RatingModel,
  nextRound?: number,
): ModelChanges {
  const earlier = new Map(before.items.map((item) => [item.id, item]));
  const added = after.items.filter(({ id }) => !earlier.has(id)).length;
  const described = after.items.filter(
    ({ id, description }) => earlier.has(id) && earlier.get(id)?.description !== description,
  ).length;
  const reworded = after.items.filter(({ id, reference, texts }) => {
    const old = earlier.get(id);
    return old && JSON.stringify([old.reference, old.texts]) !== JSON.stringify([reference, texts]);
  }).length;
  const newColumns = (after.columns ?? [])
    .filter(({ id }) => !before.columns?.some((column) => column.id === id))
    .map(({ name }) => `“${name}”`);
  const lostValues = Object.keys(before.given ?? {}).filter(
    (key) => !isWithKey(key) && !lookUp(after.given, key),
  ).length;
  const isCompared = ({ weights }: RatingModel, group: string): boolean =>
    lookUp(weights, group) === "compare";
  const newlyCompared = groupsOf(after)
    .filter(({ id }) => isCompared(after, id) && !isCompared(before, id))
    .map(({ name }) => name);

  const sentences: string[] = [];
  if (added > 0) {
    const when = nextRound ? `, for round ${nextRound}` : "";
    sentences.push(`Adds ${count(added, "item")} to the model${when}.`);
  }
  if (described > 0) sentences.push(`Changes the description of ${count(described, "item")}.`);
  if (reworded > 0) sentences.push(`Changes the texts or reference of ${count(reworded, "item")}.`);
  if (newColumns.length > 0)
    sentences.push(`Adds ${count(newColumns.length, "column")} of text: ${list(newColumns)}.`);
  sentences.push(...describeControlChanges(before, after));
  if (lostValues > 0)
    sentences.push(`Drops ${count(lostValues, "known value")} of items that now hold others.`);
  if (newlyCompared.length > 0)
    sentences.push(`Has the experts' comparisons weigh ${list(newlyCompared)}.`);
  return { sentences, outline: added > 0 ? outlineOf(after) : [] };
}
