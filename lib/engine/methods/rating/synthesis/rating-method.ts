import { labelled } from "../../../items/labels";
import type { Problem } from "../../../validation/problem";
import type { Method } from "../../shared/method";
import type { Inference } from "../leaf";
import type { RatingModel } from "../model";
import { ratingQuestionnaire } from "../questionnaire";
import type { RatingHooks, RatingResult } from "../result";
import { checkRatingModel } from "./check-model";
import { ratingRanker } from "./ranker";
import { ratingRisk } from "./risk";
import { synthesiseRatings } from "./synthesise";

/** Rating methods differ only in what more they ask of a model, and in how they estimate a leaf. */
export function ratingMethod(
  check: (model: RatingModel) => Problem[],
  inferenceOf: (model: RatingModel) => Inference,
): Method<RatingModel, RatingResult> {
  return {
    check: (model) => [...checkRatingModel(model), ...check(model)],
    questionnaire: ratingQuestionnaire,
    poolsShapes: false,
    parts: ({ items, columns }) => labelled(items, columns),
    synthesise: (study, { abridge }: RatingHooks) =>
      synthesiseRatings(study, inferenceOf(study.model), abridge),
    ranker: (study) => ratingRanker(study, inferenceOf(study.model)),
    risk: (study, request) => ratingRisk(study, inferenceOf(study.model), request),
  };
}
