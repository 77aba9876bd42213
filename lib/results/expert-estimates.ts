import { isRatingModel } from "@/lib/engine/methods/families";
import type { Result } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import { at, byId } from "@/lib/engine/vector";

// Each expert's own estimates are most of a result, and writing them as decimal text took as long as computing them.
// They are stored as little-endian doubles instead. Each is: its item's position in the model, its expert's in the
// study, unassigned, index, the two ends of the index's range, and a belief for each grade.

const BEFORE_BELIEFS = 6;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

type Source = Pick<Study, "model" | "experts">;

export function packEstimates({ model, experts }: Source, result: Result): Buffer {
  if (!isRatingModel(model) || !("items" in result)) return Buffer.alloc(0);
  const { terms } = model.outcome;
  const own = model.items.map(({ id }) => lookUp(result.items, id)?.byExpert);
  const view = new DataView(new ArrayBuffer(BYTES * (BEFORE_BELIEFS + terms.length) * own.length * experts.length));
  let offset = 0;
  const put = (value: number): void => {
    view.setFloat64(offset, value, true);
    offset += BYTES;
  };
  own.forEach((byExpert, item) => {
    experts.forEach(({ id }, expert) => {
      const estimate = lookUp(byExpert, id);
      if (!estimate) return;
      for (const value of [
        item,
        expert,
        estimate.unassigned,
        estimate.index,
        estimate.indexRange[0],
        estimate.indexRange[1],
      ])
        put(value);
      for (const grade of terms) put(estimate.beliefs[grade.id] ?? 0);
    });
  });
  return Buffer.from(view.buffer, 0, offset);
}

/** A copy of the result with them put back. */
export function unpackEstimates({ model, experts }: Source, brief: Result, packed: Buffer): Result {
  if (!isRatingModel(model) || !("items" in brief)) return brief;
  const { terms } = model.outcome;
  const result = structuredClone(brief);
  for (let offset = 0; offset < packed.length; offset += BYTES * (BEFORE_BELIEFS + terms.length)) {
    const field = (position: number): number => packed.readDoubleLE(offset + BYTES * position);
    const { byExpert = {} } = lookUp(result.items, at(model.items, field(0)).id) ?? {};
    byExpert[at(experts, field(1)).id] = {
      beliefs: byId(
        terms,
        terms.map((_, grade) => field(BEFORE_BELIEFS + grade)),
      ),
      unassigned: field(2),
      index: field(3),
      indexRange: [field(4), field(5)],
    };
  }
  return result;
}
