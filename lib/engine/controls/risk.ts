// What a family of methods supplies, so that controls can be appraised without knowing the method.

import type { Member } from "../panel/panel";
import type { Answer } from "../questions/answer";
import type { AppraisalResult, ControlWarning, LeafState } from "./result";

/** All that is said about one part, under the keys of the present state. */
export interface PartAnswers {
  given: Record<string, Answer> | undefined;
  /** The whole panel, in the study's order. Those who do not count here have no answers. */
  panel: readonly Member[];
}

/** What the risk needs to know of one part. */
export interface PartState {
  /** A leaf's share of the risk, an event's probability, or a node's table. */
  values: ArrayLike<number>;
  /** Only on request, since an analysis reads each part thousands of times. */
  leaf?(): LeafState;
}

export interface RiskRequest {
  /** The ids of the parts that controls affect. */
  parts: readonly string[];
  /** The panel, with its answers to those parts and to the keys given, and no others. */
  panelWith(keys: readonly string[]): readonly Member[];
}

interface RiskBase extends Pick<AppraisalResult, "measure" | "unit" | "query"> {
  warnings: ControlWarning[];
  /** In two stages, so that an analysis can vary the weights without reading the answers again. */
  readPart(part: string, answers: PartAnswers): (expertWeights: readonly number[]) => PartState;
}

/** A risk that is the sum of its parts' shares, each the first of a state's values. */
export interface SummedRisk<Result> extends RiskBase {
  addsUp: true;
  /** Every part's present share, by id. The study's own result has them, so none is computed again. */
  sharesIn(result: Result): ReadonlyMap<string, number>;
}

/** From the state of each requested part, in their order. Null if there is no such probability. */
export type Probability = (states: readonly PartState[]) => number | null;

/** A risk that is a factor times a probability, which depends on all parts together. */
export interface JointRisk extends RiskBase {
  addsUp: false;
  factor: number;
  /** True if each state is one value, and the probability never falls as one of them rises. */
  rises: boolean;
  /** Roughly how many steps of arithmetic one probability takes. */
  work: number;
  under(expertWeights: readonly number[]): Probability;
}

export type Risk<Result = never> = SummedRisk<Result> | JointRisk;

export function hasUnit({ measure }: Risk): boolean {
  return measure === "loss" || measure === "consequence";
}
