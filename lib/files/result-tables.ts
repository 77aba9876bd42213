import { type Estimate, isAssessed } from "@/lib/engine/evidence/estimate";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { lookUp } from "@/lib/engine/validation/fields";
import { itemRows, ranking } from "@/lib/results/item-rows";
import type { StoredResult } from "@/lib/results/queries";
import type { Cell } from "./csv";

type Source = Pick<StoredResult, "model" | "result" | "experts">;

function estimateHeadings({ terms }: Scale): string[] {
  return ["Index", "Index low", "Index high", ...terms.map(({ name }) => `Belief in ${name}`), "Unassigned"];
}

/** Where nothing is known the index stays empty: the middle of the scale would pass for a finding. */
function estimateCells(estimate: Estimate, { terms }: Scale): Cell[] {
  const indices = isAssessed(estimate) ? [estimate.index, ...estimate.indexRange] : [null, null, null];
  return [...indices, ...terms.map(({ id }) => lookUp(estimate.beliefs, id) ?? 0), estimate.unassigned];
}

/** One row for each rated item, riskiest first. */
export function rankingTable(source: Source): Cell[][] {
  const { outcome } = source.model;
  return [
    [
      "Rank",
      "Item",
      "Within",
      ...estimateHeadings(outcome),
      "Local weight",
      "Overall weight",
      "Experts",
      "Status",
      "Item id",
    ],
    ...ranking(itemRows(source)).map(({ item, path, estimate, assessed, localWeight }) => [
      ...[estimate.rank ?? null, item.name, path],
      ...estimateCells(estimate, outcome),
      ...[localWeight, estimate.overallWeight, Object.keys(estimate.byExpert ?? {}).length],
      ...[assessed ? "assessed" : "not assessed", item.id],
    ]),
  ];
}

/** For every item, in the tree's order: the panel's estimate, then each expert's. */
export function estimatesTable(source: Source): Cell[][] {
  const { model, result, experts } = source;
  return [
    [
      "Item",
      "Within",
      "Estimate by",
      "Expert",
      "Expert weight",
      ...estimateHeadings(model.outcome),
      "Item id",
      "Expert id",
    ],
    ...itemRows(source).flatMap(({ item, path, children, estimate }) => [
      [
        item.name,
        path,
        children.length > 0 ? "roll-up" : "panel",
        null,
        null,
        ...estimateCells(estimate, model.outcome),
        item.id,
        null,
      ],
      ...experts.flatMap(({ id, name }) => {
        const own = lookUp(estimate.byExpert, id);
        const weight = lookUp(result.experts, id)?.weight ?? 0;
        return own
          ? [[item.name, path, "expert", name, weight, ...estimateCells(own, model.outcome), item.id, id]]
          : [];
      }),
    ]),
  ];
}
