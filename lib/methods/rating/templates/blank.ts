import { PARAMETER_GROUP, type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import type { Answer } from "@/lib/engine/questions/answer";
import { lookUp } from "@/lib/engine/validation/fields";

/**
 * Picks its fields one by one, so that one added later stays out until it is known to be general.
 */
export function ratingAsTemplate(model: RatingModel): RatingModel {
  const { method, parameters, outcome, severity, priority, loss, columns, controlHeadings } = model;
  const weights = lookUp(model.weights, PARAMETER_GROUP);
  return {
    method,
    parameters,
    outcome,
    items: [],
    weights: weights && { [PARAMETER_GROUP]: weights },
    // A rule's note may speak of the study's items or people.
    rules: model.rules?.map((rule) => ({ ...rule, note: undefined })),
    severity,
    priority,
    loss,
    columns,
    controlHeadings,
  };
}

export function ratingWithPlaceholder(model: RatingModel): RatingModel {
  const item = { id: "item-1", name: "Item 1" };
  const given = model.parameters
    .filter(({ fromData }) => fromData)
    .map(({ id, min }): [string, Answer] => [
      ratingKey(item.id, id),
      { form: "value", points: [min] },
    ]);
  return {
    ...model,
    items: [item],
    given: given.length > 0 ? Object.fromEntries(given) : undefined,
  };
}
