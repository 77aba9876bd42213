import { LIMITS } from "../../core/limits";
import { at } from "../../core/vector";
import { itemLabels, textsOf, visibleColumns } from "../../items/labels";
import { named, walkTree } from "../../items/tree";
import { ENGLISH } from "../../language/english";
import type { QuestionWording } from "../../language/wording";
import { allPairs } from "../../pairwise/matrix";
import type { ComparisonSection, RatingSection, Section } from "../../questions/questionnaire";
import { lookUp } from "../../validation/fields";
import { type Group, groupsOf } from "./groups";
import { comparisonSectionKey, PARAMETER_GROUP, type RatingModel, ratingKey } from "./model";

const MAX_ENTRIES_ASKED_IN_FULL = 7;

/** The comparisons, then the items, without what is known from data. */
export function ratingQuestionnaire(model: RatingModel, t: QuestionWording = ENGLISH): Section[] {
  const comparisons = groupsOf(model)
    .filter(
      ({ id, entries }) =>
        lookUp(model.weights, id) === "compare" && entries.length <= LIMITS.comparedEntries,
    )
    .map((group) => comparisonSection(model, group, t));
  return [...comparisons, ...ratingSections(model)].filter(({ questions }) => questions.length > 0);
}

/**
 * A large group needs only each entry against the next two, round a ring: 2n pairs that stay
 * connected when any three go unanswered, each in a triangle that can show a conflict.
 */
function isOptional(row: number, column: number, size: number): boolean {
  return size > MAX_ENTRIES_ASKED_IN_FULL && Math.min(column - row, size - (column - row)) > 2;
}

export function comparisonSection(
  { given }: RatingModel,
  group: Group,
  t: QuestionWording = ENGLISH,
): ComparisonSection {
  const { id, entries } = group;
  const key = comparisonSectionKey(id);
  const pairs = allPairs(entries.length).map(([row, column]) => ({
    kind: "compare" as const,
    key: `${key}/${at(entries, row).id}/${at(entries, column).id}`,
    row,
    column,
    optional: isOptional(row, column, entries.length),
  }));
  return {
    kind: "compare",
    key,
    group: id,
    title:
      id === PARAMETER_GROUP
        ? t("asking.parametersTitle")
        : t("asking.groupTitle", { group: group.name }),
    description: group.description,
    trail: group.trail.map(named),
    entries: entries.map(named),
    given: pairs.flatMap(({ key, row, column }) => {
      const answer = lookUp(given, key);
      return answer?.form === "ratio" ? [{ row, column, ratio: answer.ratio }] : [];
    }),
    questions: pairs.filter(({ key }) => !lookUp(given, key)),
  };
}

function ratingSections({ items, columns, parameters, given }: RatingModel): RatingSection[] {
  const labels = itemLabels(items, columns);
  const visible = visibleColumns(columns);
  return walkTree(items)
    .filter(({ children }) => children.length === 0)
    .map(({ item, ancestors }) => {
      const texts = textsOf(item, visible);
      return {
        kind: "rate",
        key: `rate/${item.id}`,
        item: item.id,
        title: labels.get(item.id) ?? item.name,
        description: item.description,
        ...(item.reference && { reference: item.reference }),
        ...(texts.length > 0 && { texts }),
        trail: [...ancestors, item].map(({ id, name }) => ({ id, name })),
        questions: parameters
          .map((scale) => ({ kind: "rate" as const, key: ratingKey(item.id, scale.id), scale }))
          .filter(({ key }) => !lookUp(given, key)),
      };
    });
}
