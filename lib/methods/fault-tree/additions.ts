import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import type { FamilyAdditions } from "@/lib/methods/shared/additions-contract";
import type { Place } from "@/lib/shared/additions";
import { addPart, develop } from "./edits/tree";

function places({ gates, events }: TreeModel): Place[] {
  const names = new Map([...gates, ...events].map(({ id, name }) => [id, name]));
  const inputsOf = new Map(gates.map(({ id, inputs }) => [id, inputs]));
  const above = new Map(gates.flatMap(({ name, inputs }) => inputs.map((id) => [id, [name]])));
  return [...names].map(([id, name]) => ({
    id,
    name,
    path: above.get(id) ?? [],
    kinds: ["cause"],
    listed: (inputsOf.get(id) ?? []).map((input) => ({
      kind: "cause",
      id: input,
      name: names.get(input) ?? input,
    })),
  }));
}

/** A cause is a basic event under a gate. An event that is given one becomes an OR gate. */
export const treeAdditions: FamilyAdditions<TreeModel> = {
  places,
  add: (model, { place, id, name }) => ({
    model: addPart(develop(model, place), place, id, name),
    id,
  }),
};
