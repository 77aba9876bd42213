import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { namedQueries } from "@/lib/engine/methods/network/wording";
import { bifFormat } from "@/lib/methods/network/bif/format";
import { networkMeasure, networkRanking } from "@/lib/methods/network/results/measure";
import { networkConclusion } from "@/lib/methods/network/results/wording";
import type { MethodFamily } from "@/lib/methods/shared/contract";
import { answersOnlyImport } from "@/lib/methods/shared/sheets/answers-only";
import { count } from "@/lib/shared/text";
import { networkAdditions } from "./additions";
import { networkAppraisal } from "./appraisal";
import { networkExports } from "./exports";
import { networkPrintout } from "./printout";
import { networkPrivacy } from "./privacy";
import { networkRegister } from "./register";
import { networkReport } from "./report";
import { rewordNetwork } from "./reword";
import {
  NETWORK_EXAMPLES,
  NETWORK_TEMPLATES,
  networkAsTemplate,
  networkWithPlaceholder,
} from "./templates";

export const networkFamily: MethodFamily<NetworkModel> = {
  templates: NETWORK_TEMPLATES,
  examples: NETWORK_EXAMPLES,
  asTemplate: networkAsTemplate,
  withPlaceholder: networkWithPlaceholder,
  reword: rewordNetwork,
  exports: networkExports,
  report: networkReport,
  printout: networkPrintout,
  appraisal: networkAppraisal,
  modelFormat: bifFormat,
  ruleTools: null,
  worksheet: null,
  sizeText: ({ nodes }) => count(nodes.length, "node"),
  measure: networkMeasure,
  subjects: namedQueries,
  weightGroups: () => [],
  ranking: networkRanking,
  severeItems: () => new Set(),
  levelNames: () => new Map(),
  conclusion: networkConclusion,
  reviewComparisons: () => [],
  register: networkRegister,
  additions: networkAdditions,
  mayTakeLong: true,
  storage: null,
  thresholdRange: () => null,
  privacy: networkPrivacy,
  sheetImport: answersOnlyImport(),
};
