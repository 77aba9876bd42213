import { checkNoQuery } from "../../../controls/check";
import { LIMITS } from "../../../core/limits";
import type { Question } from "../../../questions/questionnaire";
import { lookUp } from "../../../validation/fields";
import type { MethodFamily, SalvagedModel } from "../../shared/method";
import { checkItems } from "../check-items";
import { type RatingModel, ratingModelSchema } from "../model";
import type { RatingResult } from "../result";
import { analyseRatings, type RatingAnalysis } from "./analysis";
import { RATING_METHOD_TABLE } from "./methods";

function whyNotAsked(
  key: string,
  model: RatingModel,
  questions: ReadonlyMap<string, Question>,
): string | undefined {
  const [kind, group, first, second] = key.split("/");
  if (kind !== "compare") return undefined;
  const swapped = `${kind}/${group}/${second}/${first}`;
  if (questions.has(swapped))
    return `Unknown question. Pairs follow the model's order: use ${swapped} with the reciprocal ratio.`;
  if (lookUp(model.weights, group ?? "") !== "compare")
    return `Unknown question: model.weights does not set "${group}" to "compare".`;
  return undefined;
}

/** In a broken tree nobody can say which items are rated or compared, so any of them may be. */
function salvage(model: RatingModel): SalvagedModel<RatingModel> | undefined {
  const isTreeBroken = checkItems(model.items).some(({ path }) => path[1] === "parent");
  if (!isTreeBroken) return undefined;
  return {
    model: { ...model, items: model.items.map((item) => ({ ...item, parent: undefined })) },
    mightAsk: (key) => key.startsWith("compare/"),
  };
}

export const ratingFamily: MethodFamily<RatingModel, RatingResult, RatingAnalysis> = {
  methods: RATING_METHOD_TABLE,
  modelSchema: ratingModelSchema,
  listLimits: { items: LIMITS.items, rules: LIMITS.rules, columns: LIMITS.columns },
  analyse: analyseRatings,
  analysisIsRandom: true,
  whyNotAsked,
  checkAppraisal: checkNoQuery,
  salvage,
};
