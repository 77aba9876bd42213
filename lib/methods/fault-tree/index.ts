import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { openPsaFormat } from "@/lib/methods/fault-tree/open-psa/format";
import { treeMeasure, treeRanking, treeSubjects } from "@/lib/methods/fault-tree/results/measure";
import { treeConclusion } from "@/lib/methods/fault-tree/results/wording";
import type { MethodFamily } from "@/lib/methods/shared/contract";
import { answersOnlyImport } from "@/lib/methods/shared/sheets/answers-only";
import { count } from "@/lib/shared/text";
import { treeAdditions } from "./additions";
import { treeAppraisal } from "./appraisal";
import { treeExports } from "./exports";
import { treePrintout } from "./printout";
import { treePrivacy } from "./privacy";
import { treeRegister } from "./register";
import { treeReport } from "./report";
import { rewordTree } from "./reword";
import { TREE_EXAMPLES, TREE_TEMPLATES, treeAsTemplate, treeWithPlaceholder } from "./templates";

export const faultTreeFamily: MethodFamily<TreeModel> = {
  templates: TREE_TEMPLATES,
  examples: TREE_EXAMPLES,
  asTemplate: treeAsTemplate,
  withPlaceholder: treeWithPlaceholder,
  reword: rewordTree,
  exports: treeExports,
  report: treeReport,
  printout: treePrintout,
  appraisal: treeAppraisal,
  modelFormat: openPsaFormat,
  ruleTools: null,
  worksheet: null,
  sizeText: ({ gates, events }) =>
    `${count(gates.length, "gate")}, ${count(events.length, "event")}`,
  measure: treeMeasure,
  subjects: treeSubjects,
  weightGroups: () => [],
  ranking: treeRanking,
  severeItems: () => new Set(),
  levelNames: () => new Map(),
  conclusion: treeConclusion,
  reviewComparisons: () => [],
  register: treeRegister,
  additions: treeAdditions,
  mayTakeLong: true,
  storage: null,
  thresholdRange: () => null,
  privacy: treePrivacy,
  sheetImport: answersOnlyImport(),
};
