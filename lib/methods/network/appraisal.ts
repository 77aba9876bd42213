import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { namedQueries } from "@/lib/engine/methods/network/wording";
import {
  CONSEQUENCE_GIVES_UNIT,
  probabilityChanges,
} from "@/lib/methods/shared/appraisal/probability";
import type { FamilyAppraisal } from "@/lib/methods/shared/appraisal-contract";
import { nameIn } from "@/lib/methods/shared/wording";

function queryText(model: NetworkModel, query: string | undefined): string {
  return `“${nameIn(namedQueries(model), query)}”`;
}

export const networkAppraisal: FamilyAppraisal<NetworkModel> = {
  parts: ({ nodes }) => nodes,
  changes: (model, figures, _, query) => probabilityChanges(queryText(model, query), figures),
  riskInWords: (model, query) =>
    query === undefined
      ? "The network has no query to take as its risk."
      : `The risk follows from the probability of ${queryText(model, query)}.`,
  howToGetUnit: CONSEQUENCE_GIVES_UNIT,
  fields: (model) => ({
    exposureLabel: "Periods or demands a year",
    queries: namedQueries(model),
  }),
};
