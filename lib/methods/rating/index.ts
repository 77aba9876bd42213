import { labelled } from "@/lib/engine/items/labels";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { reviewGroups } from "@/lib/methods/rating/results/consistency";
import { itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import {
  levelNames,
  ratingMeasure,
  ratingRanking,
  severeItems,
} from "@/lib/methods/rating/results/measure";
import { ratingAsTemplate, ratingWithPlaceholder } from "@/lib/methods/rating/templates/blank";
import { RATING_EXAMPLES, RATING_TEMPLATES } from "@/lib/methods/rating/templates/catalogue";
import { conclusion } from "@/lib/methods/rating/wording/conclusion";
import type { MethodFamily } from "@/lib/methods/shared/contract";
import { count } from "@/lib/shared/text";
import { ratingAdditions } from "./additions";
import { ratingAppraisal } from "./appraisal";
import { ratingExports } from "./exports";
import { worksheetTables } from "./exports/worksheet";
import { ratingPrintout } from "./printout";
import { ratingPrivacy } from "./privacy";
import { ratingRegister } from "./register";
import { ratingReport } from "./report";
import { rewordRating } from "./reword";
import { ratingRuleTools } from "./rule-tools";
import { mergeExported } from "./sheets/exported/read-exported";
import { ratingSheetImport } from "./sheets/sheet-import";
import { ratingStorage } from "./storage/result-storage";

export const ratingFamily: MethodFamily<RatingModel> = {
  templates: RATING_TEMPLATES,
  examples: RATING_EXAMPLES,
  asTemplate: ratingAsTemplate,
  withPlaceholder: ratingWithPlaceholder,
  reword: rewordRating,
  exports: ratingExports,
  report: ratingReport,
  printout: ratingPrintout,
  appraisal: ratingAppraisal,
  modelFormat: null,
  ruleTools: ratingRuleTools,
  worksheet: { write: worksheetTables, merge: mergeExported },
  sizeText: ({ items }) => count(items.length, "item"),
  measure: ratingMeasure,
  subjects: ({ items, columns }) => labelled(items, columns),
  weightGroups: groupsOf,
  ranking: ratingRanking,
  severeItems,
  levelNames,
  conclusion: (solved) => conclusion(ranking(itemRows(solved)), solved.model),
  reviewComparisons: reviewGroups,
  register: ratingRegister,
  additions: ratingAdditions,
  mayTakeLong: false,
  storage: ratingStorage,
  thresholdRange: ({ outcome }) => outcome,
  privacy: ratingPrivacy,
  sheetImport: ratingSheetImport,
};
