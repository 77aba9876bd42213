import type { ControlResult } from "@/lib/engine/controls/result";
import type { Model } from "@/lib/engine/methods/methods";
import type { Named } from "@/lib/engine/validation/fields";

/** One figure before and after a control. */
export interface Change {
  name: string;
  before: string;
  after: string;
  /** The same unrounded, or as names, for sheets. */
  values: [before: string | number | null, after: string | number | null];
  /** It is shown only among the details. */
  isDetail?: boolean;
  isWorse?: boolean;
}

/** What the appraisal's form asks of a model. */
export interface AppraisalFields {
  /** The unit that the model itself gives its risk. */
  unit?: string;
  /** Absent where the risk is no probability, and so takes no consequence or exposure. */
  exposureLabel?: string;
  /** What the risk may be the probability of, where there is a choice. */
  queries: Named[];
}

/** What a family adds to the wording of controls' results. */
export interface FamilyAppraisal<M extends Model = Model> {
  /** All that a control can affect. */
  parts(model: M): Named[];
  /** What a control does to one of its parts. `query` is the appraisal's. */
  changes(model: M, figures: ControlResult, part: string, query: string | undefined): Change[];
  /** What the study's risk is, in a sentence. */
  riskInWords(model: M, query: string | undefined): string;
  /** How to give the risk a unit, in a sentence. */
  howToGetUnit: string;
  fields(model: M): AppraisalFields;
}
