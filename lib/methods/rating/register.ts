import { bandOf } from "@/lib/engine/evidence/bands";
import { walkTree } from "@/lib/engine/items/tree";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyRegister } from "@/lib/methods/shared/register-contract";
import { SEVERE_FLAG } from "@/lib/methods/shared/severe";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import { type ItemRow, itemRows, ranking } from "./results/item-rows";
import { scoreText } from "./wording/figures";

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

export const ratingRegister: FamilyRegister<RatingModel> = {
  partName: "item",
  partsBehind: leavesUnder,
  priorities: (solved, verdicts) =>
    ranking(itemRows(solved))
      .map((row) => ({
        id: row.item.id,
        name: row.label,
        reasons: reasonsFor(row, solved.model, verdicts),
      }))
      .filter(({ reasons }) => reasons.length > 0),
  presentValue({ model, result }, part, question) {
    // The result's own scale, which the draft may have changed since.
    const scale = model.parameters.find(({ id }) => id === question.scale.id);
    const rating = scale && lookUp(lookUp(result.items, part)?.ratings, scale.id);
    return rating && scoreText(rating, scale);
  },
};
