import type { Ranker } from "../../analysis/ranker";
import { averageBeliefs, type Combination, combineBeliefs } from "../../evidence/combine";
import { estimator, isAssessed } from "../../evidence/estimate";
import { poolShapes } from "../../fuzzy/pool";
import { centroid } from "../../fuzzy/shape";
import { assemblePanel } from "../../panel/panel";
import type { Study } from "../../study/study-file";
import { lookUp } from "../../validation/fields";
import { at } from "../../vector";
import { assessLeaf, type Inference, type Leaf, prepareLeaf } from "./leaf";
import type { RatingModel } from "./model";
import { distinctlyNamed, groupsOf, walkTree } from "./tree";
import { groupWeigher } from "./weigh-group";

/** The classic risk priority number: the product of the panel's mean score on each parameter. */
function productOfScores(
  { parameters }: RatingModel,
  { voices, fromData }: Leaf,
  expertWeights: readonly number[],
): number | null {
  let product = 1;
  for (const [position, scale] of parameters.entries()) {
    const known = fromData.answers[position];
    const given = known
      ? [{ answer: known, weight: 1 }]
      : voices.flatMap(({ expert, answers: { [position]: answer } }) =>
          answer ? [{ answer, weight: at(expertWeights, expert) }] : [],
        );
    const pooled = poolShapes(given, scale);
    // A product of negative scores orders nothing.
    if (!pooled || scale.min < 0) return null;
    product *= centroid(pooled);
  }
  return product;
}

export function ratingRanker(study: Study<RatingModel>, infer: Inference): Ranker {
  const { model } = study;
  const panel = assemblePanel(study);
  const items = walkTree(distinctlyNamed(model.items)).flatMap(({ item, children }) =>
    children.length === 0 ? [item] : [],
  );
  const leaves = items.map(({ id }) => prepareLeaf(model, id, panel, infer));
  // The items' own weights shape only the roll-up, so the parameters are the one group that moves ranks.
  const group = at(groupsOf(model), 0);
  const weigh = groupWeigher(study, group, panel);
  const estimate = estimator(model.outcome);
  const assessWith =
    (combine: Combination): Ranker["assess"] =>
    ({ experts, groups }) =>
      leaves.map((leaf) => {
        const found = estimate(assessLeaf(leaf, experts, at(groups, 0), combine).beliefs);
        return { index: isAssessed(found) ? found.index : null, range: found.indexRange };
      });

  return {
    items,
    groups: [group],
    weightsFor(experts) {
      const { weights } = weigh(experts).result;
      return { experts, groups: [group.entries.map(({ id }) => lookUp(weights, id) ?? 0)] };
    },
    assess: assessWith(combineBeliefs),
    alternatives: (weights) => ({
      weightedMean: assessWith(averageBeliefs)(weights).map(({ index }) => index),
      productOfScores: leaves.map((leaf) => productOfScores(model, leaf, weights.experts)),
    }),
  };
}
