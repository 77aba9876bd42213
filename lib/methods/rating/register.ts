import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyRegister } from "@/lib/methods/shared/register-contract";
import { leavesUnder, reasonsFor } from "./results/high-priority";
import { itemRows, ranking } from "./results/item-rows";
import { scoreText } from "./wording/figures";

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
