import { presentKey } from "@/lib/engine/controls/keys";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import type { GroupWeights, RatingModel } from "@/lib/engine/methods/rating/model";
import { ratingQuestionnaire } from "@/lib/engine/methods/rating/questionnaire";
import { tidy } from "@/lib/engine/notation/number";
import { questionsByKey } from "@/lib/engine/questions/questionnaire";
import { lookUp } from "@/lib/engine/validation/fields";
import { spaceEvenly } from "@/lib/methods/shared/edits/scale";
import { freshId } from "@/lib/shared/ids";

/**
 * Drops weights and known values whose item or parameter is gone. It invents none: a missing weight
 * is pointed out.
 */
export function dropOrphans(model: RatingModel): RatingModel {
  const weights = groupsOf(model).flatMap(({ id, entries }): [string, GroupWeights][] => {
    const setting = lookUp(model.weights, id);
    if (typeof setting !== "object") return setting ? [[id, setting]] : [];
    const present = new Set(entries.map((entry) => entry.id));
    return [
      [id, Object.fromEntries(Object.entries(setting).filter(([entry]) => present.has(entry)))],
    ];
  });
  const tidied = { ...model, weights: Object.fromEntries(weights) };
  if (!model.given) return tidied;
  const questions = questionsByKey(ratingQuestionnaire({ ...tidied, given: undefined }));
  const given = Object.entries(model.given).filter(([key]) => questions.has(presentKey(key)));
  return { ...tidied, given: Object.fromEntries(given) };
}

export const NEW_TERMS = ["Very low", "Low", "Medium", "High", "Very high"];

export function addParameter(model: RatingModel, name: string): RatingModel {
  const { min, max } = model.outcome;
  const id = freshId(name, new Set(model.parameters.map((parameter) => parameter.id)), "parameter");
  const terms = NEW_TERMS.map((term) => ({
    id: freshId(term, new Set(), "term"),
    name: term,
    shape: [],
  }));
  const scale = { id, name, min, max, terms };
  return { ...model, parameters: [...model.parameters, { ...scale, terms: spaceEvenly(scale) }] };
}

export function stretch(from: Scale, points: number[], min: number, max: number): number[] {
  return points.map((point) =>
    tidy(min + ((point - from.min) / (from.max - from.min)) * (max - min)),
  );
}

export function withRange(scale: Scale, min: number, max: number): Scale {
  const terms = scale.terms.map((term) => ({
    ...term,
    shape: stretch(scale, term.shape, min, max),
  }));
  return { ...scale, min, max, terms };
}

/**
 * Stretches every scale, and every known value, to a new range. Belief links need them all to share
 * one.
 */
export function changeRange(model: RatingModel, min: number, max: number): RatingModel {
  const rescale = (scale: Scale): Scale => withRange(scale, min, max);
  const given = Object.entries(model.given ?? {}).map(([key, answer]) => {
    const scale = model.parameters.find(({ id }) => key.endsWith(`/${id}`));
    return [
      key,
      scale && "points" in answer
        ? { ...answer, points: stretch(scale, answer.points, min, max) }
        : answer,
    ];
  });
  return {
    ...model,
    parameters: model.parameters.map(rescale),
    outcome: rescale(model.outcome),
    given: Object.fromEntries(given),
  };
}
