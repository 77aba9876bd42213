import { difference } from "@/lib/engine/controls/compare";
import type { ResidualLeaf } from "@/lib/engine/controls/result";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { lookUp } from "@/lib/engine/validation/fields";
import {
  CONSEQUENCE_GIVES_UNIT,
  exposureLabel,
  probabilityChanges,
} from "@/lib/methods/shared/appraisal/probability";
import type { Change, FamilyAppraisal } from "@/lib/methods/shared/appraisal-contract";
import { nameIn, periodText } from "@/lib/methods/shared/wording";

/** For an event on a risk matrix. */
function indexChanges(event: ResidualLeaf | undefined): Change[] {
  const before = event?.before.index ?? null;
  const after = event?.index ?? null;
  if (before === null || after === null) return [];
  return [
    {
      name: "Risk index",
      before: before.toFixed(2),
      after: after.toFixed(2),
      values: [before, after],
      isWorse: difference(before, after) < 0,
    },
  ];
}

export const treeAppraisal: FamilyAppraisal<TreeModel> = {
  parts: ({ events }) => events,
  changes: (_, figures, part) => [
    ...probabilityChanges("Top event", figures),
    ...indexChanges(lookUp(figures.items, part)),
  ],
  riskInWords: (model) =>
    `The risk follows from the probability of the top event, “${nameIn([...model.gates, ...model.events], model.top)}”, ${periodText(model)}.`,
  howToGetUnit: CONSEQUENCE_GIVES_UNIT,
  fields: (model) => ({ exposureLabel: exposureLabel(model), queries: [] }),
};
