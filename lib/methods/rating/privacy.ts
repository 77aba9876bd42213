import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { PARAMETER_GROUP } from "@/lib/engine/methods/rating/model";
import {
  IDS_BY_ID,
  MODEL_BASE,
  NAMED,
  NUMBERS_BY_ID,
  RANKING,
  RANKING_ANALYSIS,
  RESULT_BASE,
  SCALE,
} from "@/lib/methods/shared/privacy/common-fields";
import type { Privacy } from "@/lib/methods/shared/privacy/contract";
import { mapOf } from "@/lib/methods/shared/privacy/fields";

const METHOD = { ranking: RANKING, note: "computed" } as const;

export const ratingPrivacy: Privacy<RatingModel> = {
  fields: {
    model: {
      ...MODEL_BASE,
      parameters: SCALE,
      outcome: SCALE,
      items: { ...NAMED, parent: "id", reference: "label", texts: mapOf("id", "text") },
      columns: { id: "id", name: "label", role: "neutral" },
      controlHeadings: mapOf("neutral", "label"),
      severity: "id",
      priority: { levels: { id: "id", name: "label" }, rows: { if: IDS_BY_ID, then: "id" } },
      loss: { unit: "label", parameters: "id" },
      weights: mapOf("id", NUMBERS_BY_ID),
      rules: { if: IDS_BY_ID, then: NUMBERS_BY_ID, origin: "neutral", note: "text" },
    },
    result: {
      ...RESULT_BASE,
      groups: mapOf("id", {
        weights: NUMBERS_BY_ID,
        source: "neutral",
        byExpert: mapOf("expertId", { weights: NUMBERS_BY_ID, worstPair: "id" }),
      }),
      items: mapOf("id", {
        beliefs: NUMBERS_BY_ID,
        notAssessed: "computed",
        byExpert: mapOf("expertId", { beliefs: NUMBERS_BY_ID }),
        worstLeaf: "id",
        pooledFrom: "expertId",
        inputs: NUMBERS_BY_ID,
        strengths: NUMBERS_BY_ID,
        ratings: mapOf("id", { term: "id", beliefs: NUMBERS_BY_ID }),
        priority: { level: "id", beliefs: NUMBERS_BY_ID },
        beyondExperts: "neutral",
      }),
      missingRules: { if: IDS_BY_ID, items: "id" },
      concordance: {},
    },
    analysis: {
      ...RANKING_ANALYSIS,
      methods: {
        byMethod: { "belief-links": METHOD, "belief-rules": METHOD, mamdani: METHOD },
        correlations: { a: "neutral", b: "neutral" },
      },
    },
  },
  scaleWords({ parameters, outcome, priority }) {
    const scales = [...parameters, outcome];
    return [...scales, ...scales.flatMap(({ terms }) => terms), ...(priority?.levels ?? [])];
  },
  builtInIds: [PARAMETER_GROUP],
};
