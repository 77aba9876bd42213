// The library that the package exports. Whatever is named here must keep working in later releases.

export type { AgreedValue } from "./agreed/agreed-value";
export type { AnalysisOptions } from "./analysis/analyse-ranking";
export { setWithin } from "./controls/costs";
export { parseWithKey, withKey } from "./controls/keys";
export type { Appraisal, Control } from "./controls/model";
export type {
  AppraisalResult,
  BestSet,
  ControlAnalysis,
  ControlResult,
  ControlSet,
  Frontier,
} from "./controls/result";
export { TooLarge } from "./core/too-large";
export { ENGINE_VERSION } from "./core/version";
export type { Estimate } from "./evidence/estimate";
export type { Scale, Term } from "./fuzzy/scale";
export {
  type Analysis,
  analyse,
  controlSections,
  type Model,
  questionnaire,
  type Result,
  synthesise,
} from "./methods/methods";
export { compareMethods, type MethodComparison } from "./methods/rating/family/compare-methods";
export type { Rule } from "./methods/rating/rule";
export { auditRules, type RuleAudit } from "./methods/rating/rules/audit";
export { type RuleRepair, repairRules } from "./methods/rating/rules/repair";
export { severityOf } from "./methods/rating/severity";
export { type CellReading, readRatingCell, writeRatingCell } from "./notation/rating-cell";
export type { Answer } from "./questions/answer";
export type { Question, Section } from "./questions/questionnaire";
export { readStudy } from "./study/read-study";
export type { Study } from "./study/study-file";
export { verifyResult } from "./study/verify";
export { type Checked, formatProblem, type Problem } from "./validation/problem";
