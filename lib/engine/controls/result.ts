import type { PanelRating, Priority } from "../evidence/ratings";

/**
 * What the risk is. Only a "loss" (a rating model's) and a "consequence" (a probability times the
 * appraisal's consequence and exposure) have a unit. An "index" is a sum of index points, and a
 * "probability" is times the exposure alone.
 */
export type RiskMeasure = "loss" | "consequence" | "index" | "probability";

export type ControlWarningCode =
  | "fewer-re-rated"
  /** A part has a value on one side only, so the change says little about the control. */
  | "assessed-on-one-side"
  /** The query's evidence cannot happen, so there is no risk to compare. */
  | "impossible-evidence"
  | "no-query"
  | "first-query-used"
  /** The appraisal has a field that this model has no use for. */
  | "unused-appraisal"
  | "budget-fits-nothing";

export interface ControlWarning {
  code: ControlWarningCode;
  control?: string;
  /** A part's id. */
  item?: string;
  message: string;
}

/** What the figures of all controls share. */
export interface AppraisalResult {
  measure: RiskMeasure;
  /** If false, there is no verdict, and only `pointsPerCost` is to be shown of the ratios. */
  hasUnit: boolean;
  /** The unit of the model's loss, or the appraisal's `unit`. Absent if nobody named it. */
  unit?: string;
  /** The id of the network's query that is the risk. */
  query?: string;
  /** The study's risk by the whole panel. Null if there is none; `controls` is then absent. */
  risk: number | null;
  /** As the appraisal has them, or their defaults. */
  currency?: string;
  years: number;
  discountRate: number;
  limit?: number;
  budget?: number;
  /** What 1 a year, for all the years, is worth today. */
  annuity: number;
  /** Kept apart from the study's own warnings, which no control moves. */
  warnings: ControlWarning[];
}

/** A leaf on one side of a comparison. `ratings.<parameter>.term` places it on a risk matrix. */
export interface LeafState {
  /** Null if it is not assessed. */
  index: number | null;
  /** These are as in the ranking's items. */
  ratings?: Record<string, PanelRating>;
  rpn?: number;
  priority?: Priority;
  loss?: number;
  /** For a tree's event, in place of those: where it stands on the tree's risk matrix. */
  band?: string;
  severity?: Record<string, number>;
}

/** A leaf as it is after the control. */
export interface ResidualLeaf extends LeafState {
  /** By the same experts, so it can differ from the leaf in the ranking. */
  before: LeafState;
}

/** What one affected part's comparison rests on. */
export interface PartBasis {
  /** How many counted experts have a real answer to the part as it is now. */
  rated: number;
  /** How many have a real answer supposing the control. If any do, only they count. */
  reRated: number;
  /** A residual value is typed as known. */
  typed: boolean;
  /** Some of the values that count as typed were agreed by the panel. */
  agreed?: true;
}

/** Where a verdict turns, with all else as it is. */
export interface BreakEven {
  /** `worthUpTo` less `cost`: how far the cost can rise or, if negative, must fall. */
  costMargin: number;
  /** A lower rate makes the yearly costs too great. Null if no rate from 0 to 1 turns it. */
  discountRate: number | null;
}

export interface ControlResult {
  /** If false, nothing is known of its effect: its reduction is 0, and its verdict says nothing. */
  rated: boolean;
  /** The study's risk, with each affected part judged only by those who re-rated it. */
  before: number;
  after: number;
  /** Before less after. It may be negative. */
  reduction: number;
  /** The cost, and the yearly costs at today's worth. */
  cost: number;
  /** The cost for each unit of risk averted over the years. Null unless some is averted. */
  grossCost: number | null;
  /** The same, less the savings. Never rank negative values by their size. */
  netCost: number | null;
  /** Only where the risk has no unit: the reduction for each 1 of cost. Null if it costs nothing. */
  pointsPerCost?: number | null;
  /** These three need a unit and a limit, and `breakEven` a positive reduction too. */
  worthUpTo?: number;
  justified?: boolean;
  breakEven?: BreakEven;
  /** By the id of each affected part. */
  parts: Record<string, PartBasis>;
  /** Each affected leaf of a rating study, or event of a tree that has a risk matrix. */
  items?: Record<string, ResidualLeaf>;
  /** Trees and networks: the top event's or the query's probability. */
  probability?: { before: number; after: number };
}

/** Controls applied together. */
export interface ControlSet {
  /** Ids, in the model's order. */
  controls: string[];
  cost: number;
  reduction: number;
  /** The study's risk, like with like. So `before` can differ from one set to another. */
  before: number;
  after: number;
}

export interface BestSet extends ControlSet {
  /** If false, it is a good set that is not proven the best. */
  exact: boolean;
}

/** Risk against spend. The best set for any budget is the last that it can pay for. */
export interface Frontier {
  /** Each costs more, and takes more off, than the one before. The first costs nothing. */
  sets: ControlSet[];
  /** Each is proven the best at its cost. */
  exact: boolean;
  /** If false, some sets are left out for length, so a budget between two may buy a little more. */
  complete: boolean;
}

/** What controls add to the result of any method. A model with no controls has none of it. */
export interface ControlFindings {
  appraisal?: AppraisalResult;
  /** By id. */
  controls?: Record<string, ControlResult>;
  /** Only with a budget. */
  bestSet?: BestSet;
  /** Only if some control has a cost, or there is a budget. */
  frontier?: Frontier;
}

export interface VerdictTrials {
  /** The share of resampled panels with the same verdict. Null unless it rests on a panel. */
  survives: number | null;
  restsOn: "panel" | "one-expert" | "known-values";
}

export interface ControlAnalysis {
  seed: number;
  /** Fewer than were asked for, if each takes much work. */
  trials: number;
  /** By the id of each control that is rated and has a verdict. */
  verdicts: Record<string, VerdictTrials>;
}

/** What controls add to the analysis of any method. */
export interface AnalysisBase {
  /** Only if some control is rated and has a verdict. */
  controls?: ControlAnalysis;
}
