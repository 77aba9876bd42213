import type { Ranking } from "@/lib/engine/analysis/ranker";
import type { Model } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import type { Named } from "@/lib/engine/validation/fields";
import type { FamilyAdditions } from "./additions-contract";
import type { FamilyAppraisal } from "./appraisal-contract";
import type { GroupReview } from "./consistency";
import type { FamilyExports, FamilyPrintout, FamilyReport } from "./export-contract";
import type { Measure } from "./measure";
import type { ModelFormat } from "./model-format";
import type { Privacy } from "./privacy/contract";
import type { FamilyRegister } from "./register-contract";
import type { ResultStorage } from "./result-storage";
import type { Reword } from "./reword";
import type { RuleTools } from "./rule-tools";
import type { SheetImport } from "./sheets/contract";
import type { Solved } from "./stored-result";
import type { Example, Template } from "./template";
import type { WorksheetFile } from "./worksheet-file";

/** A group of things that are weighed against each other. */
export interface WeightGroup extends Named {
  entries: readonly Named[];
}

/** All that code outside a family's folder may ask of the family. */
export interface MethodFamily<M extends Model = Model> {
  /** By id, in the order in which they are offered. An id is unique among all families. */
  templates: Record<string, Template>;
  examples: Record<string, Example>;
  /** The model's scales and tables, with nothing of what it assesses. */
  asTemplate(model: M): M;
  /** A template's model with one thing to assess, which makes it valid. */
  withPlaceholder(model: M): M;
  /** The model with every text that experts read passed through `reword`, but for its controls. */
  reword(model: M, reword: Reword): M;
  exports: FamilyExports<M>;
  report: FamilyReport<M>;
  printout: FamilyPrintout<M>;
  appraisal: FamilyAppraisal<M>;
  modelFormat: ModelFormat<M> | null;
  ruleTools: RuleTools<M> | null;
  worksheet: WorksheetFile<M> | null;
  /** Such as "12 items" or "4 gates, 9 events". */
  sizeText(model: M): string;
  measure(model: M): Measure;
  /** All that a result has a page for, and that an action can be decided on. */
  subjects(model: M): Named[];
  /** The groups of weights other than the experts' own. */
  weightGroups(model: M): WeightGroup[];
  ranking(solved: Solved<M>): Ranking;
  /** The ids of the items to flag wherever they appear, whatever their rank. */
  severeItems(solved: Solved<M>): ReadonlySet<string>;
  /** The name of each item's priority level, by its id. Empty for a model without levels. */
  levelNames(solved: Solved<M>): ReadonlyMap<string, string>;
  /** The answer in a sentence, and what qualifies it. */
  conclusion(solved: Solved<M>): [lead: string, detail: string];
  /** Empty where the experts compare nothing in pairs. */
  reviewComparisons(study: Study<M>): GroupReview[];
  register: FamilyRegister<M>;
  additions: FamilyAdditions<M>;

  /** The time that a synthesis takes cannot be told from its size, so it can be cancelled. */
  mayTakeLong: boolean;
  /** Null where a result is stored whole. */
  storage: ResultStorage<M> | null;
  /** The scale on which the facilitator may set thresholds. Null where there are none. */
  thresholdRange(model: M): { min: number; max: number } | null;
  privacy: Privacy<M>;
  sheetImport: SheetImport<M>;
}
