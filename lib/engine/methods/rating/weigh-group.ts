import { consensus } from "../../pairwise/consensus";
import { mergePriorities } from "../../pairwise/merge";
import { type Priorities, priorities, worstFirst } from "../../pairwise/priorities";
import type { Member } from "../../panel/panel";
import { comparisonsIn } from "../../questions/questionnaire";
import type { Study } from "../../study/study-file";
import { lookUp } from "../../validation/fields";
import { at, byId, normalise } from "../../vector";
import type { RatingModel } from "./model";
import { comparisonSection } from "./questionnaire";
import type { ComparedWeights, ExpertWeights, GroupResult, Warning } from "./result";
import type { Group } from "./tree";

interface Weighing {
  result: GroupResult;
  warnings: Warning[];
}

function equalWeights({ entries }: Group): GroupResult {
  return { weights: byId(entries, normalise(entries.map(() => 1))), source: "equal" };
}

/** A group's weights as the model asks for them: equal, typed, or from the panel's comparisons. */
export function weighGroup(study: Study<RatingModel>, group: Group, panel: readonly Member[]): Weighing {
  const setting = lookUp(study.model.weights, group.id);
  if (setting === undefined || group.entries.length === 1) return { result: equalWeights(group), warnings: [] };
  if (setting === "compare") return weighByComparison(study, group, panel);
  const weights = normalise(group.entries.map(({ id }) => lookUp(setting, id) ?? 0));
  return { result: { weights: byId(group.entries, weights), source: "typed" }, warnings: [] };
}

function weighByComparison(
  { model, settings, experts }: Study<RatingModel>,
  group: Group,
  panel: readonly Member[],
): Weighing {
  const { entries } = group;
  const section = comparisonSection(model, group);
  const summarise = ({ weights, consistencyRatio, incomplete }: Priorities): ComparedWeights => ({
    weights: byId(entries, weights),
    consistencyRatio,
    incomplete,
  });
  const warnings: Warning[] = [];
  const warn = (code: Warning["code"], expert: string, finding: string): void => {
    const name = experts.find(({ id }) => id === expert)?.name;
    warnings.push({ code, group: group.id, expert, message: `${group.name}: the comparisons by ${name} ${finding}.` });
  };

  const byExpert: Record<string, ExpertWeights> = {};
  const counted = panel.flatMap(({ id, weight, answers }) => {
    const comparisons = comparisonsIn(section, (key) => answers.get(key));
    if (comparisons.length === section.given.length) return [];
    const own = priorities(entries.length, comparisons, settings.randomIndex);
    if (!own) {
      warn("unconnected-comparisons", id, "do not connect all entries, and are left out");
      return [];
    }
    const { row, column } = at(worstFirst(comparisons, own.weights), 0);
    const worstPair: [string, string] = [at(entries, row).id, at(entries, column).id];
    byExpert[id] = own.consistencyRatio > 0 ? { ...summarise(own), worstPair } : summarise(own);
    if (own.consistencyRatio > settings.consistencyThreshold) {
      warn(
        "inconsistent-comparisons",
        id,
        `have a consistency ratio of ${own.consistencyRatio.toFixed(3)}, above the threshold`,
      );
    }
    return [{ own, weight }];
  });

  if (counted.length > 0) {
    const members = counted.map(({ own }) => own);
    const merged = mergePriorities(
      members,
      counted.map(({ weight }) => weight),
      settings,
    );
    const agreement = consensus(members.map(({ weights }) => weights));
    return { result: { ...summarise(merged), source: "compared", consensus: agreement, byExpert }, warnings };
  }
  const fromData = priorities(entries.length, section.given, settings.randomIndex);
  if (fromData) return { result: { ...summarise(fromData), source: "compared", byExpert }, warnings };
  const message = `${group.name}: nobody's comparisons connect all entries, so the weights are equal.`;
  return { result: equalWeights(group), warnings: [...warnings, { code: "no-comparisons", group: group.id, message }] };
}
