import type { Estimate } from "../../evidence/estimate";
import type { ExpertWeight } from "../../panel/weigh-experts";
import type { Scheme } from "../../panel/weighting";
import type { Settings } from "../../study/settings";
import type { Exclusion } from "../../study/study-file";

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

export interface ItemResult extends Estimate {
  /** The product of the local weights from the top of its tree down to the item. */
  overallWeight: number;
  /** Leaves only; null where nothing is known. */
  rank?: number | null;
  byExpert?: Record<string, Estimate>;
  /** Parents only: the riskiest assessed leaf below, since the parent's own estimate can hide it. */
  worstLeaf?: string | null;
}

export interface Warning {
  code: "no-comparisons" | "unconnected-comparisons" | "inconsistent-comparisons";
  group: string;
  expert?: string;
  message: string;
}

export interface RatingResult {
  engineVersion: string;
  settings: Settings;
  weighting: Scheme;
  experts: Record<string, ExpertWeight>;
  exclusions: Exclusion[];
  groups: Record<string, GroupResult>;
  items: Record<string, ItemResult>;
  warnings: Warning[];
}
