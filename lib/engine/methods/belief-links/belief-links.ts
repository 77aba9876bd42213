import * as z from "zod/mini";
import { spread } from "../../fuzzy/spread";
import type { Problem } from "../../validation/problem";
import { at, weightedSum } from "../../vector";
import type { Method } from "../methods";
import { checkRatingModel } from "../rating/check-model";
import type { Inference } from "../rating/leaf";
import { type RatingModel, ratingModelFields } from "../rating/model";
import { ratingQuestionnaire } from "../rating/questionnaire";
import { ratingRanker } from "../rating/ranker";
import type { RatingResult } from "../rating/result";
import { synthesiseRatings } from "../rating/synthesise";
import { linkTerms } from "./links";

export const beliefLinksModelSchema = z.object({ method: z.literal("belief-links"), ...ratingModelFields });

/** Links compare areas on one axis, so every parameter must run over the grades' range. */
function checkRanges({ parameters, outcome }: RatingModel): Problem[] {
  return parameters.flatMap(({ name, min, max }, position) => {
    if (min === outcome.min && max === outcome.max) return [];
    const message = `It runs from ${min} to ${max}, but must have the same range as the grades: ${outcome.min} to ${outcome.max}.`;
    return [{ path: ["parameters", position], about: name, message }];
  });
}

function linkInference({ parameters, outcome }: RatingModel): Inference {
  const links = parameters.map((parameter) => linkTerms(parameter, outcome));
  return (answers) => {
    const sources = parameters.map((scale, position) =>
      weightedSum(at(links, position), spread(answers[position], scale)),
    );
    return (weights) => ({ sources, weights });
  };
}

export const beliefLinks: Method<RatingModel, RatingResult> = {
  check: (model) => [...checkRatingModel(model), ...checkRanges(model)],
  questionnaire: ratingQuestionnaire,
  synthesise: (study) => synthesiseRatings(study, linkInference(study.model)),
  ranker: (study) => ratingRanker(study, linkInference(study.model)),
};
