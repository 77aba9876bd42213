import { combineBeliefs } from "../../evidence/combine";
import { estimator, isAssessed } from "../../evidence/estimate";
import { rankByIndex } from "../../evidence/rank";
import { assemblePanel, type Member } from "../../panel/panel";
import type { Answer } from "../../questions/answer";
import type { Study } from "../../study/study-file";
import { lookUp, type Named } from "../../validation/fields";
import { at, byId } from "../../vector";
import { ENGINE_VERSION } from "../../version";
import { PARAMETER_GROUP, type RatingModel, ratingKey } from "./model";
import type { ItemResult, RatingResult } from "./result";
import { groupsOf, type TreeNode, walkTree } from "./tree";
import { weighGroup } from "./weigh-group";

/** A method's own step: from one answer per parameter (undefined where unknown) to belief in each grade. */
export type Inference = (answers: (Answer | undefined)[], parameterWeights: number[]) => number[];

/** Combines level by level: parameters into an expert's estimate, experts into a leaf, children into a parent. */
export function synthesiseRatings(study: Study<RatingModel>, infer: Inference): RatingResult {
  const { model } = study;
  const everyone = assemblePanel(study);
  const panel = everyone.filter(({ weight }) => weight > 0);
  const groupList = groupsOf(model);
  const weighings = groupList.map((group) => weighGroup(study, group, panel));
  const groups = byId(
    groupList,
    weighings.map(({ result }) => result),
  );
  const weightIn = (group: string, { id }: Named): number => lookUp(lookUp(groups, group)?.weights, id) ?? 0;
  const parameterWeights = model.parameters.map((parameter) => weightIn(PARAMETER_GROUP, parameter));
  const estimate = estimator(model.outcome);

  const nodes = walkTree(model.items);
  const beliefsOf = new Map<string, number[]>();
  const results = nodes.toReversed().map(({ item, ancestors, children }): ItemResult => {
    const overallWeight = [...ancestors, item].reduce(
      (product, step) => product * (step.parent ? weightIn(step.parent, step) : 1),
      1,
    );
    if (children.length > 0) {
      const sources = children.map(({ id }) => beliefsOf.get(id) ?? []);
      const beliefs = combineBeliefs(
        sources,
        children.map((child) => weightIn(item.id, child)),
      );
      beliefsOf.set(item.id, beliefs);
      return { ...estimate(beliefs), overallWeight, worstLeaf: null };
    }
    const { beliefs, voices, sources } = assessLeaf(model, item.id, panel, (answers) =>
      infer(answers, parameterWeights),
    );
    beliefsOf.set(item.id, beliefs);
    return { ...estimate(beliefs), overallWeight, rank: null, byExpert: byId(voices, sources.map(estimate)) };
  });
  const items = byId(
    nodes.map(({ item }) => item),
    results.reverse(),
  );
  rankLeaves(nodes, items);

  return {
    engineVersion: ENGINE_VERSION,
    settings: study.settings,
    experts: byId(
      everyone,
      everyone.map(({ weight }) => ({ weight })),
    ),
    groups,
    items,
    warnings: weighings.flatMap(({ warnings }) => warnings),
  };
}

function assessLeaf(
  { parameters, given }: RatingModel,
  item: string,
  panel: readonly Member[],
  infer: (answers: (Answer | undefined)[]) => number[],
): { beliefs: number[]; voices: Member[]; sources: number[][] } {
  const keys = parameters.map(({ id }) => ratingKey(item, id));
  const fromData = keys.map((key) => lookUp(given, key));
  const voices = panel.filter(({ answers }) => keys.some((key) => answers.has(key)));
  const sources = voices.map(({ answers }) =>
    infer(keys.map((key, position) => fromData[position] ?? answers.get(key))),
  );
  const beliefs =
    voices.length > 0
      ? combineBeliefs(
          sources,
          voices.map(({ weight }) => weight),
        )
      : infer(fromData);
  return { beliefs, voices, sources };
}

/** Sets each leaf's rank, and each parent's worst leaf. */
function rankLeaves(nodes: readonly TreeNode[], items: Record<string, ItemResult>): void {
  const leaves = nodes.flatMap(({ item, ancestors, children }) => {
    const result = lookUp(items, item.id);
    return children.length === 0 && result ? [{ id: item.id, ancestors, result }] : [];
  });
  const ranks = rankByIndex(leaves.map(({ result }) => (isAssessed(result) ? result.index : null)));
  const ranked = leaves.map((leaf, position) => ({ ...leaf, rank: at(ranks, position) }));
  for (const { id, ancestors, result, rank } of ranked.sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0))) {
    result.rank = rank;
    if (rank === null) continue;
    for (const ancestor of ancestors) {
      const parent = lookUp(items, ancestor.id);
      if (parent) parent.worstLeaf ??= id;
    }
  }
}
