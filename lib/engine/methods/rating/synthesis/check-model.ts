import { LIMITS } from "../../../core/limits";
import { checkScale } from "../../../fuzzy/scale";
import { walkTree } from "../../../items/tree";
import { checkGiven } from "../../../questions/check-given";
import { lookUp } from "../../../validation/fields";
import { firstFew, type Problem, repeatedIds, within } from "../../../validation/problem";
import { checkItems } from "../check-items";
import { checkRules } from "../check-rules";
import { type Group, groupsOf } from "../groups";
import { type GroupWeights, type RatingModel, ratingKey } from "../model";
import { ratingQuestionnaire } from "../questionnaire";
import { checkFigures } from "./check-figures";

export function checkRatingModel(model: RatingModel): Problem[] {
  return [
    ...within(["parameters"], repeatedIds(model.parameters)),
    ...model.parameters.flatMap((scale, position) =>
      within(["parameters", position], checkScale(scale)),
    ),
    ...within(["outcome"], checkScale(model.outcome)),
    ...within(["items"], checkItems(model.items)),
    ...within(["weights"], checkWeights(model)),
    ...within(
      ["given"],
      [
        ...checkGiven(model.given, () => ratingQuestionnaire({ ...model, given: undefined })),
        ...checkDataIsComplete(model),
      ],
    ),
    ...within(["rules"], checkRules(model)),
    ...within(["columns"], repeatedIds(model.columns ?? [])),
    ...within(["items"], checkTexts(model)),
    ...checkFigures(model),
  ];
}

function checkTexts({ items, columns = [] }: RatingModel): Problem[] {
  const ids = new Set(columns.map(({ id }) => id));
  const strays = items.flatMap(({ name, texts = {} }, position) =>
    Object.keys(texts)
      .filter((id) => !ids.has(id))
      .map((id) => ({
        path: [position, "texts", id],
        about: name,
        message: `There is no column "${id}". Add it to the model's columns, or remove this text.`,
      })),
  );
  return firstFew(strays, "texts");
}

function checkDataIsComplete({ parameters, items, given }: RatingModel): Problem[] {
  const needed = parameters.filter(({ fromData }) => fromData);
  if (needed.length === 0) return [];
  const leaves = walkTree(items).filter(({ children }) => children.length === 0);
  return leaves.flatMap(({ item }) =>
    needed
      .map(({ id, name }) => ({ path: [ratingKey(item.id, id)], about: `${item.name}: ${name}` }))
      .filter(({ path: [key = ""] }) => !lookUp(given, key))
      .map((place) => ({
        ...place,
        message: "This parameter comes from data, so it needs a known value.",
      })),
  );
}

function checkWeights(model: RatingModel): Problem[] {
  const groups = new Map(groupsOf(model).map((group) => [group.id, group]));
  return Object.entries(model.weights ?? {}).flatMap(([id, weights]) => {
    const group = groups.get(id);
    if (!group)
      return [
        {
          path: [id],
          message: `There is no group "${id}". A group is "parameters" or a parent's id.`,
        },
      ];
    return checkGroupWeights(group, weights).map((message) => ({
      path: [id],
      about: group.name,
      message,
    }));
  });
}

function checkGroupWeights({ entries }: Group, weights: GroupWeights): string[] {
  if (weights === "compare") {
    if (entries.length <= LIMITS.comparedEntries) return [];
    return [
      `Experts can compare at most ${LIMITS.comparedEntries} entries, not ${entries.length}. Split the group, or type its weights.`,
    ];
  }
  const ids = new Set(entries.map(({ id }) => id));
  const strays = Object.keys(weights).filter((id) => !ids.has(id));
  const unweighted = entries.filter(({ id }) => (lookUp(weights, id) ?? 0) <= 0);
  return [
    ...strays.map((id) => `"${id}" is not in this group.`),
    ...(unweighted.length > 1 && Object.values(weights).every((weight) => weight === 0)
      ? ["All weights are zero."]
      : []),
    ...unweighted.map(({ name }) => `${name} needs a weight above 0.`),
  ];
}
