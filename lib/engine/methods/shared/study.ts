import type { AgreedRecords } from "../../agreed/agreed-value";
import type { Appraisal } from "../../controls/model";
import type { PanelRecords, Remark } from "../../panel/records";
import type { ScaleForm } from "../../questions/offered-forms";

/** Everything a result depends on, for a model of type `M`. */
export interface StudyOf<M> extends PanelRecords, AgreedRecords {
  format: "credence-study";
  version: 1;
  title: string;
  description?: string;
  model: M;
  /** The terms on which the model's controls are costed. */
  appraisal?: Appraisal;
  /** The forms of answer that experts are offered, if not all. No result depends on it. */
  offeredForms?: ScaleForm[];
  remarks?: Remark[];
}
