import type { Combination, Evidence } from "../../evidence/combine";
import type { Member } from "../../panel/panel";
import type { Answer } from "../../questions/answer";
import { lookUp } from "../../validation/fields";
import { at } from "../../vector";
import { type RatingModel, ratingKey } from "./model";

/**
 * A method's own step: from one answer per parameter (undefined where unknown) to the evidence about the grades.
 * It comes in two stages, so that an analysis can vary the parameters' weights without reading the answers again.
 */
export type Inference = (answers: (Answer | undefined)[]) => (parameterWeights: readonly number[]) => Evidence;

interface Opinion {
  answers: (Answer | undefined)[];
  evidence: ReturnType<Inference>;
}

export interface Leaf {
  /** The experts who take part, each by their position on the panel. */
  voices: (Opinion & { expert: number })[];
  fromData: Opinion;
}

export function prepareLeaf(
  { parameters, given }: RatingModel,
  item: string,
  panel: readonly Member[],
  infer: Inference,
): Leaf {
  const keys = parameters.map(({ id }) => ratingKey(item, id));
  const known = keys.map((key) => lookUp(given, key));
  const voices = panel.flatMap((member, expert) => {
    const own = keys.map((key) => member.answers.get(key));
    if (own.every((answer) => answer === undefined)) return [];
    const answers = own.map((answer, position) => known[position] ?? answer);
    return [{ expert, answers, evidence: infer(answers) }];
  });
  return { voices, fromData: { answers: known, evidence: infer(known) } };
}

/** Combines parameters into each expert's beliefs, and those into the leaf's. Experts of weight 0 take no part. */
export function assessLeaf(
  leaf: Leaf,
  expertWeights: readonly number[],
  parameterWeights: readonly number[],
  combine: Combination,
): { beliefs: number[]; experts: number[]; sources: number[][] } {
  const beliefsOf = ({ evidence }: Opinion): number[] => {
    const { sources, weights } = evidence(parameterWeights);
    return combine(sources, weights);
  };
  const voices = leaf.voices.filter(({ expert }) => (expertWeights[expert] ?? 0) > 0);
  const experts = voices.map(({ expert }) => expert);
  const sources = voices.map(beliefsOf);
  const beliefs =
    voices.length > 0
      ? combine(
          sources,
          experts.map((expert) => at(expertWeights, expert)),
        )
      : beliefsOf(leaf.fromData);
  return { beliefs, experts, sources };
}
