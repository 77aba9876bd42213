// What the strings are in the types that several families share.

import type { RankingAnalysis } from "@/lib/engine/analysis/analyse-ranking";
import type { Ranking } from "@/lib/engine/analysis/ranker";
import type { Appraisal, Control } from "@/lib/engine/controls/model";
import type { ControlAnalysis, ControlFindings } from "@/lib/engine/controls/result";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { Settings } from "@/lib/engine/pairwise/settings";
import type { Answer } from "@/lib/engine/questions/answer";
import { type Fields, mapOf } from "./fields";

export const NAMED = { id: "id", name: "label", description: "text" } as const;
export const NUMBERS_BY_ID = mapOf("id", "neutral");
export const IDS_BY_ID = mapOf("id", "id");

export const SCALE: Fields<Scale> = { ...NAMED, terms: NAMED };
export const ANSWER: Fields<Answer> = { form: "neutral", term: "id", beliefs: NUMBERS_BY_ID };
export const SETTINGS: Fields<Settings> = {
  randomIndex: "neutral",
  merge: "neutral",
  inconsistency: "neutral",
};
export const EXCLUSION = { expert: "expertId", group: "id", reason: "statement" } as const;
export const RANKING: Fields<Ranking> = mapOf("id", {});

export const CONTROL: Fields<Control> = {
  ...NAMED,
  affects: "id",
  requires: "id",
  excludes: "id",
  owner: "label",
  due: "neutral",
  status: "neutral",
  evidence: "text",
  adopted: "neutral",
};
export const APPRAISAL: Fields<Appraisal> = { currency: "label", unit: "label", query: "id" };

const LEAF_STATE = {
  band: "id",
  severity: mapOf("id", "neutral"),
  ratings: mapOf("id", { term: "id", beliefs: NUMBERS_BY_ID }),
  priority: { level: "id", beliefs: NUMBERS_BY_ID },
} as const;

const CONTROL_FINDINGS: Fields<ControlFindings> = {
  appraisal: {
    ...APPRAISAL,
    measure: "neutral",
    warnings: { code: "neutral", control: "id", item: "id", message: "computed" },
  },
  controls: mapOf("id", {
    breakEven: {},
    parts: mapOf("id", {}),
    items: mapOf("id", { ...LEAF_STATE, before: LEAF_STATE }),
    probability: {},
  }),
  bestSet: { controls: "id" },
  frontier: { sets: { controls: "id" } },
};

export const CONTROL_ANALYSIS: Fields<ControlAnalysis> = {
  verdicts: mapOf("id", { restsOn: "neutral" }),
};

export const MODEL_BASE = {
  method: "neutral",
  given: mapOf("key", ANSWER),
  controls: CONTROL,
} as const;

/** For a model whose experts judge probabilities in words. */
export const CHANCE_MODEL = { ...MODEL_BASE, words: SCALE, axis: "neutral" } as const;

export const RESULT_BASE = {
  ...CONTROL_FINDINGS,
  engineVersion: "neutral",
  method: "neutral",
  settings: SETTINGS,
  weighting: "neutral",
  experts: mapOf("expertId", {}),
  exclusions: EXCLUSION,
  agreed: { questions: "key" },
  warnings: { code: "neutral", group: "id", item: "id", expert: "expertId", message: "computed" },
} as const;

const SCHEME = { weights: mapOf("expertId", "neutral"), ranking: RANKING } as const;

export const RANKING_ANALYSIS: Fields<RankingAnalysis> = {
  assumptions: "computed",
  summary: "computed",
  items: mapOf("id", { chances: mapOf("neutral", "neutral") }),
  tooClose: "id",
  leaveOneOut: mapOf("expertId", RANKING),
  tippingPoints: {
    group: "id",
    id: ({ group }) => (group === null ? "expertId" : "id"),
    newFirst: "id",
  },
  alternatives: mapOf("neutral", RANKING),
  schemes: { equal: SCHEME, typed: SCHEME, profile: SCHEME, pairwise: SCHEME, calibration: SCHEME },
  askNext: { item: "id" },
  controls: CONTROL_ANALYSIS,
};
