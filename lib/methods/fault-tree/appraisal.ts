import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import {
  CONSEQUENCE_GIVES_UNIT,
  exposureLabel,
  probabilityChanges,
} from "@/lib/methods/shared/appraisal/probability";
import type { FamilyAppraisal } from "@/lib/methods/shared/appraisal-contract";
import { nameIn, periodText } from "@/lib/methods/shared/wording";

export const treeAppraisal: FamilyAppraisal<TreeModel> = {
  parts: ({ events }) => events,
  changes: (_, figures) => probabilityChanges("Top event", figures),
  riskInWords: (model) =>
    `The risk follows from the probability of the top event, “${nameIn([...model.gates, ...model.events], model.top)}”, ${periodText(model)}.`,
  howToGetUnit: CONSEQUENCE_GIVES_UNIT,
  fields: (model) => ({ exposureLabel: exposureLabel(model), queries: [] }),
};
