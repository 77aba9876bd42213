import { LIMITS } from "../../core/limits";
import type { MethodFamily } from "../shared/method";
import { analyseNetwork, type NetworkAnalysis } from "./analysis";
import { bayesianNetwork, type NetworkResult } from "./bayesian-network";
import { type NetworkModel, networkModelSchema } from "./model";
import { checkAppraisedQuery } from "./query-risk";

const KEY_HELP =
  "Unknown question. A key is chance/<node>/<state>/<each parent's state>, and a node with two states is asked only for its first.";

export const networkFamily: MethodFamily<NetworkModel, NetworkResult, NetworkAnalysis> = {
  methods: { "bayesian-network": bayesianNetwork },
  modelSchema: networkModelSchema,
  listLimits: { nodes: LIMITS.nodes, queries: LIMITS.queries },
  analyse: (study, { onProgress }) => analyseNetwork(study, onProgress),
  analysisIsRandom: false,
  whyNotAsked: (key) => (key.split("/")[0] === "chance" ? KEY_HELP : undefined),
  checkAppraisal: checkAppraisedQuery,
  salvage: () => undefined,
};
