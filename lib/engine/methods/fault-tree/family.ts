import { analyseRanking } from "../../analysis/analyse-ranking";
import { checkNoQuery } from "../../controls/check";
import { LIMITS } from "../../core/limits";
import type { MethodFamily } from "../shared/method";
import { faultTree } from "./fault-tree";
import { type TreeModel, treeModelSchema } from "./model";
import type { TreeAnalysis, TreeResult } from "./result";

export const faultTreeFamily: MethodFamily<TreeModel, TreeResult, TreeAnalysis> = {
  methods: { "fault-tree": faultTree },
  modelSchema: treeModelSchema,
  listLimits: { gates: LIMITS.items, events: LIMITS.items },
  analyse: (study, options) => analyseRanking(study, faultTree.ranker(study), options),
  analysisIsRandom: true,
  whyNotAsked: () => undefined,
  checkAppraisal: checkNoQuery,
  salvage: () => undefined,
};
