import { isOnOffer } from "@/lib/engine/controls/model";
import type { LeafState, ResidualLeaf } from "@/lib/engine/controls/result";
import { distinctlyNamed } from "@/lib/engine/items/tree";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { MatrixMove } from "@/lib/methods/shared/appraisal/matrix-moves";
import type { Solved } from "@/lib/methods/shared/stored-result";
import { nameIn } from "@/lib/methods/shared/wording";
import { cellKeyOf, type MatrixAxes } from "./matrix";

function cellName({ ratings }: LeafState, { up, across }: MatrixAxes): string {
  return [up, ...(across ? [across] : [])]
    .map(({ id, name, terms }) => `${name} ${nameIn(terms, lookUp(ratings, id)?.term)}`)
    .join(" and ");
}

/** Where each control that is still on offer takes its items, if that is to another cell. */
export function matrixMoves(
  { model, result }: Solved<RatingModel>,
  axes: MatrixAxes,
): MatrixMove[] {
  const offered = (model.controls ?? []).filter(isOnOffer);
  if (offered.length === 0) return [];
  const names = new Map(
    distinctlyNamed(model.items, model.columns).map(({ id, name }) => [id, name]),
  );
  return offered.flatMap((control) => {
    const leaves: Record<string, ResidualLeaf> = lookUp(result.controls, control.id)?.items ?? {};
    return Object.entries(leaves).flatMap(([id, after]) => {
      const from = cellKeyOf({ estimate: after.before }, axes);
      const to = cellKeyOf({ estimate: after }, axes);
      if (!from || !to || from === to) return [];
      const text = `“${control.name}” takes “${names.get(id)}” from ${cellName(after.before, axes)} to ${cellName(after, axes)}.`;
      return [{ from, to, text }];
    });
  });
}
