import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { DEFAULT_WORDS, wordsOf } from "@/lib/engine/methods/shared/chances";
import {
  CHANCE_MODEL,
  CONTROL_ANALYSIS,
  IDS_BY_ID,
  NAMED,
  RANKING,
  RESULT_BASE,
} from "@/lib/methods/shared/privacy/common-fields";
import type { Privacy } from "@/lib/methods/shared/privacy/contract";
import { mapOf } from "@/lib/methods/shared/privacy/fields";

export const networkPrivacy: Privacy<NetworkModel> = {
  fields: {
    model: {
      ...CHANCE_MODEL,
      nodes: {
        ...NAMED,
        states: "id",
        parents: "id",
        stateNames: mapOf("id", "label"),
        phrases: mapOf("id", "label"),
      },
      queries: { id: "id", node: "id", state: "id", evidence: IDS_BY_ID },
    },
    result: {
      ...RESULT_BASE,
      inputs: mapOf("key", "neutral"),
      queries: mapOf("id", { message: "computed" }),
    },
    analysis: {
      summary: "computed",
      leaveOneOut: mapOf("expertId", RANKING),
      influences: mapOf("id", { node: "id", row: "id", name: "computed" }),
      controls: CONTROL_ANALYSIS,
    },
  },
  scaleWords(model) {
    const words = wordsOf(model);
    return [words, ...words.terms];
  },
  builtInIds: DEFAULT_WORDS.terms.map(({ id }) => id),
};
