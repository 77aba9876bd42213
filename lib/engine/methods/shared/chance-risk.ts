import type { Appraisal } from "../../controls/model";
import type { JointRisk } from "../../controls/risk";

/** What turns the probability of a tree's top, or of a network's query, into a risk. */
export function chanceMeasure(
  appraisal: Appraisal = {},
): Pick<JointRisk, "addsUp" | "measure" | "unit" | "factor"> {
  const { consequence, exposure = 1, unit } = appraisal;
  if (consequence === undefined) return { addsUp: false, measure: "probability", factor: exposure };
  return { addsUp: false, measure: "consequence", unit, factor: consequence * exposure };
}
