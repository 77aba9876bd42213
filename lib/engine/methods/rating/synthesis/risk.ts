import type { Appraisal } from "../../../controls/model";
import type { ControlWarning, LeafState } from "../../../controls/result";
import type { RiskRequest, SummedRisk } from "../../../controls/risk";
import { at } from "../../../core/vector";
import { combineBeliefs } from "../../../evidence/combine";
import { isAssessed } from "../../../evidence/estimate";
import { lookUp } from "../../../validation/fields";
import type { StudyOf } from "../../shared/study";
import { leafFigurer } from "../figures/leaf-figures";
import { lossMeasure } from "../figures/measures";
import { meanOverVoices, worstSpreads } from "../figures/voices";
import { groupsOf } from "../groups";
import { type Inference, leafOf } from "../leaf";
import type { RatingModel } from "../model";
import { comparisonSection } from "../questionnaire";
import type { ItemResult, RatingResult } from "../result";
import { leafSpreader } from "../spreads";
import { groupWeigher } from "../weigh-group";

function unusedWarnings({ consequence = 1, exposure = 1 }: Appraisal = {}): ControlWarning[] {
  const message =
    "The appraisal's consequence and exposure are for fault trees and networks, and play no part here. Give the model a loss instead.";
  return consequence === 1 && exposure === 1 ? [] : [{ code: "unused-appraisal", message }];
}

/** Keeps its last answer, since all leaves are estimated under one list of weights in turn. */
function rememberLast<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  let last: { input: Input; output: Output } | undefined;
  return (input) => {
    if (!last || last.input !== input) last = { input, output: compute(input) };
    return last.output;
  };
}

/** The sum of the assessed leaves' losses, or of their indices in a model with no loss. */
export function ratingRisk(
  study: StudyOf<RatingModel>,
  inference: Inference,
  { panelWith }: RiskRequest,
): SummedRisk<RatingResult> {
  const { model } = study;
  const group = at(groupsOf(model), 0);
  const panel = panelWith(comparisonSection(model, group).questions.map(({ key }) => key));
  const weigh = groupWeigher(study, group, panel);
  const parameterWeights = rememberLast((expertWeights: readonly number[]) => {
    const { weights } = weigh(expertWeights).result;
    return group.entries.map(({ id }) => lookUp(weights, id) ?? 0);
  });
  const figurer = rememberLast((expertWeights: readonly number[]) =>
    leafFigurer(model, expertWeights),
  );
  const spreadsOf = leafSpreader(model.parameters);
  const loss = lossMeasure(model);
  const whenOpen = worstSpreads(model.parameters);
  const shareOf = (item: ItemResult): number => {
    if (typeof item.rank !== "number") return 0;
    return item.loss ?? item.index;
  };

  return {
    addsUp: true,
    measure: loss ? "loss" : "index",
    unit: model.loss?.unit,
    warnings: unusedWarnings(study.appraisal),
    sharesIn: ({ items }) =>
      new Map(Object.entries(items).map(([id, item]) => [id, shareOf(item)])),
    readPart(id, { given, panel: members }) {
      const leaf = leafOf({ ...model, given }, { id, name: id }, members);
      const spreads = spreadsOf(leaf);
      const estimateUnder = inference.prepare(leaf, spreads);
      const lossUnder = loss && meanOverVoices(leaf, spreads, loss, whenOpen);
      return (weights) => {
        const { estimate } = estimateUnder(weights, parameterWeights(weights), combineBeliefs);
        const index = isAssessed(estimate) ? estimate.index : null;
        const describe = (): LeafState => {
          const figures = figurer(weights)(leaf, spreads, index !== null);
          const { severe: _severe, restsOnIgnorance: _ignorance, ...shown } = figures;
          return { index, ...shown };
        };
        if (index === null) return { values: [0], leaf: describe };
        return { values: lossUnder?.(weights) ?? [index], leaf: describe };
      };
    },
  };
}
