import type { Estimate } from "../../evidence/estimate";
import type { PanelRating, Priority } from "../../evidence/ratings";
import type { Corners } from "../../fuzzy/shape";
import type { ProgressHooks } from "../shared/method";
import type { ResultBase } from "../shared/result";
import type { RatingMethod } from "./model";

export type { PanelRating, Priority };

export interface ComparedWeights {
  weights: Record<string, number>;
  consistencyRatio: number;
  /** Some pairs were filled in, which flatters the ratio. */
  incomplete: boolean;
}

export interface ExpertWeights extends ComparedWeights {
  /** The comparison to look at first; absent where nothing conflicts. */
  worstPair?: [string, string];
}

export interface GroupResult extends Partial<ComparedWeights> {
  weights: Record<string, number>;
  source: "equal" | "typed" | "compared";
  consensus?: number;
  byExpert?: Record<string, ExpertWeights>;
}

/** What Mamdani inference finds on the way to a leaf's index. */
export interface Pooling {
  /** The ids of the experts whose answers were pooled. */
  pooledFrom: string[];
  /** Each parameter's pooled shape; null where there is none. */
  inputs: Record<string, Corners | null>;
  /** The height at which each grade is clipped. */
  strengths: Record<string, number>;
}

/**
 * What an index cannot say. A leaf with any real answer has `ratings`, `rpn` and `severe`; the rest
 * need it to be assessed. No result of release 0.1.0 has any.
 */
export interface LeafFigures {
  /** By parameter id. */
  ratings?: Record<string, PanelRating>;
  /**
   * The risk priority number: the product of the scores, one that is riskier when lower being
   * mirrored on its scale. Absent if a parameter is open, or its scale goes below 0.
   */
  rpn?: number;
  /** Only with a priority table. */
  priority?: Priority;
  /** In the unit of the model's `loss`, if it has one. */
  loss?: number;
  /**
   * The index with every missing answer at one end of its scale, and at the other; the lower
   * first. Both are the index where nothing is missing. Mamdani inference has none.
   */
  answerRange?: [number, number];
  /** Answers put real belief in the severity's worst term. An open severity does not count. */
  severe?: true;
  /**
   * What the experts did not know could move the leaf up or down: it leaves a wide range of indices
   * that reaches another leaf's, or an open parameter decides the priority level.
   */
  restsOnIgnorance?: true;
  /** The panel's index lies outside all the experts' own, as agreement reinforces a grade. */
  beyondExperts?: "above" | "below";
}

/** How far the experts agree on the order of the leaves. */
export interface Concordance {
  /** Kendall's W, from 0 to 1. Null below two experts or three leaves, or if all tie everything. */
  w: number | null;
  /** How many experts assessed any leaf. */
  experts: number;
  /** How many leaves all of them assessed. */
  items: number;
}

export interface ItemResult extends Estimate, Partial<Pooling>, LeafFigures {
  /** The product of the local weights from the top of its tree down to the item. */
  overallWeight: number;
  /** Leaves only; null where nothing is known. By priority level, if any, and then by index. */
  rank?: number | null;
  /** Why a leaf has no rank. */
  notAssessed?: string;
  byExpert?: Record<string, Estimate>;
  /**
   * Parents only: the riskiest assessed leaf below, since the parent's own estimate can hide it.
   */
  worstLeaf?: string | null;
}

/** Gives what to keep of an item's result, as soon as that is known. */
export type Abridge = (id: string, item: ItemResult) => ItemResult;

export interface RatingHooks extends ProgressHooks {
  /** Lets the caller drop details as they arise, since a full result can be very large. */
  abridge?: Abridge;
}

/** A combination of terms that answers reached, and that has no rule. */
export interface MissingRule {
  number: number;
  if: Record<string, string>;
  items: string[];
}

export interface RatingResult extends ResultBase {
  method: RatingMethod;
  groups: Record<string, GroupResult>;
  items: Record<string, ItemResult>;
  /** Only where the method has rules. */
  missingRules?: MissingRule[];
  /** Absent from results of release 0.1.0. */
  concordance?: Concordance;
}

/** The ids of the experts whose answers an item's estimate rests on. */
export function contributorsOf({ pooledFrom, byExpert = {} }: ItemResult): string[] {
  return pooledFrom ?? Object.keys(byExpert);
}
