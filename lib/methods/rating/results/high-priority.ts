import { bandOf } from "@/lib/engine/evidence/bands";
import { walkTree } from "@/lib/engine/items/tree";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { SEVERE_FLAG } from "@/lib/methods/shared/severe";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import type { ItemRow } from "./item-rows";

/** Why an item has a high priority. Empty if it has not. */
export function reasonsFor(
  { estimate, assessed }: ItemRow,
  { priority }: RatingModel,
  { thresholds }: Verdicts,
): string[] {
  const top = priority?.levels.at(-1);
  const band = assessed && thresholds ? bandOf(estimate.index, thresholds) : undefined;
  return [
    assessed && top && estimate.priority?.level === top.id && `Priority: ${top.name}`,
    band !== "Broadly acceptable" && band,
    estimate.severe && SEVERE_FLAG,
    // Nothing else says what is too high.
    !priority && !thresholds && estimate.rank === 1 && "Ranked first",
  ].filter((reason) => typeof reason === "string");
}

export function leavesUnder({ items }: RatingModel): (item: string) => string[] {
  const leaves = new Map<string, string[]>();
  for (const { item, ancestors, children } of walkTree(items)) {
    if (children.length > 0) continue;
    for (const { id } of [...ancestors, item]) {
      const known = leaves.get(id);
      if (known) known.push(item.id);
      else leaves.set(id, [item.id]);
    }
  }
  return (item) => leaves.get(item) ?? [];
}
