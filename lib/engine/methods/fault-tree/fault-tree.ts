import type { Ranker } from "../../analysis/ranker";
import { at } from "../../core/vector";
import { assemblePanel } from "../../panel/panel";
import { checkGiven } from "../../questions/check-given";
import { within } from "../../validation/problem";
import { chancePool, checkWords, middleOf } from "../shared/chances";
import type { Method } from "../shared/method";
import type { StudyOf } from "../shared/study";
import { buildDiagram, type Diagram } from "./diagram";
import { eventKey, type TreeModel } from "./model";
import { treeParts, treeQuestionnaire } from "./questionnaire";
import type { TreeResult } from "./result";
import { assessRisk, severityScores } from "./risk";
import { checkRisk } from "./risk-model";
import { checkStructure } from "./structure";
import { importanceOf, synthesiseTree } from "./synthesise";
import { topRisk } from "./top-risk";

/** Ranks the events by their risk index, or by criticality in a tree with no risk matrix. */
function treeRanker(study: StudyOf<TreeModel>): Ranker {
  const { model } = study;
  const { events, risk } = model;
  const panel = assemblePanel(study);
  const pools = events.map(({ id }) => chancePool(model, panel, eventKey(id)));
  const severities = events.map(({ id }) => (risk ? severityScores(model, risk, id, panel) : []));
  let diagram: Diagram | undefined;
  const indices = (experts: readonly number[]): (number | null)[] => {
    const shapes = pools.map((pool) => pool(experts).probability);
    if (risk)
      return shapes.map(
        (shape, event) => assessRisk(risk, shape, at(severities, event), experts).index,
      );
    diagram ??= buildDiagram(model);
    return importanceOf(diagram, model.top, shapes.map(middleOf)).map(
      ({ criticality }) => criticality,
    );
  };
  return {
    items: events,
    groups: [],
    alternatives: () => ({}),
    weightsFor: (experts) => ({ experts, groups: [] }),
    assess: ({ experts }) =>
      indices(experts).map((index) => ({ index, range: [index ?? 0, index ?? 0] })),
  };
}

export const faultTree: Method<TreeModel, TreeResult> = {
  check: (model) => [
    ...checkStructure(model),
    ...checkWords(model),
    ...within(["risk"], model.risk ? checkRisk(model.risk) : []),
    ...within(
      ["given"],
      checkGiven(model.given, () => treeQuestionnaire({ ...model, given: undefined })),
    ),
  ],
  questionnaire: treeQuestionnaire,
  parts: treeParts,
  poolsShapes: true,
  synthesise: synthesiseTree,
  ranker: treeRanker,
  risk: topRisk,
};
