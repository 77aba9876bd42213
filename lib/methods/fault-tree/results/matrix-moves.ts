import { isOnOffer } from "@/lib/engine/controls/model";
import type { LeafState, ResidualLeaf } from "@/lib/engine/controls/result";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import type { Risk } from "@/lib/engine/methods/fault-tree/risk-model";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import type { MatrixMove } from "@/lib/methods/shared/appraisal/matrix-moves";
import type { Solved } from "@/lib/methods/shared/stored-result";
import { nameIn } from "@/lib/methods/shared/wording";
import { strongest } from "./wording";

export function cellKey(band: Named, rating: Named): string {
  return `${band.id}/${rating.id}`;
}

/** Undefined for an event whose severity nobody rated. */
function cellOf(state: LeafState, risk: Risk): { key: string; name: string } | undefined {
  const band = risk.bands.find(({ id }) => id === state.band);
  const rating = strongest(risk.ratings, state.severity);
  if (!band || !rating) return undefined;
  return { key: cellKey(band, rating), name: `${band.name} and ${rating.name}` };
}

/** Where each control that is still on offer takes its events, if that is to another cell. */
export function matrixMoves({ model, result }: Solved<TreeModel>, risk: Risk): MatrixMove[] {
  return (model.controls ?? []).filter(isOnOffer).flatMap((control) => {
    const events: Record<string, ResidualLeaf> = lookUp(result.controls, control.id)?.items ?? {};
    return Object.entries(events).flatMap(([id, after]) => {
      const from = cellOf(after.before, risk);
      const to = cellOf(after, risk);
      if (!from || !to || from.key === to.key) return [];
      const text = `“${control.name}” takes “${nameIn(model.events, id)}” from ${from.name} to ${to.name}.`;
      return [{ from: from.key, to: to.key, text }];
    });
  });
}
