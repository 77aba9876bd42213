import type { Model } from "@/lib/engine/methods/methods";
import type { ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import type { Named } from "@/lib/engine/validation/fields";
import type { Solved, Verdicts } from "./stored-result";

/** One of the family's `subjects` that should not be left without a decision. */
export interface Priority extends Named {
  /** A few words for each reason, such as "Intolerable". */
  reasons: string[];
}

/** What the register of controls asks of a family. */
export interface FamilyRegister<M extends Model> {
  /** What a control can affect, such as "event". */
  partName: string;
  /** Gives, for a subject or a part, the parts on which a control would lower its risk. */
  partsBehind(model: M): (subject: string) => string[];
  /** The most pressing first. */
  priorities(solved: Solved<M>, verdicts: Verdicts): Priority[];
  /** The figure that the result has for one question about a part, as text. */
  presentValue(solved: Solved<M>, part: string, question: ScaledQuestion): string | undefined;
}
