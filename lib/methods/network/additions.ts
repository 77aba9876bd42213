import { partSections } from "@/lib/engine/methods/methods";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyAdditions } from "@/lib/methods/shared/additions-contract";
import { type Place, WHOLE_SYSTEM } from "@/lib/shared/additions";
import { changeNode, newNode } from "./edits";

function places({ nodes }: NetworkModel): Place[] {
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const whole: Place = {
    id: WHOLE_SYSTEM,
    name: "The whole system",
    path: [],
    kinds: ["item"],
    listed: nodes.map(({ id, name }) => ({ kind: "item", id, name })),
  };
  const parts = nodes.map(
    ({ id, name, parents = [] }): Place => ({
      id,
      name,
      path: [],
      kinds: ["cause"],
      listed: parents.map((parent) => ({
        kind: "cause",
        id: parent,
        name: names.get(parent) ?? parent,
      })),
    }),
  );
  return [whole, ...parts];
}

/** An item is a node on its own. A cause is a new parent, which changes its child's whole table. */
export const networkAdditions: FamilyAdditions<NetworkModel> = {
  places,
  add(model, { place, id, name }) {
    const grown = { ...model, nodes: [...model.nodes, { ...newNode(model, name), id }] };
    const child = partSections(model).get(place);
    if (!child) return { model: grown, id };
    if (child.questions.some(({ key }) => lookUp(model.given, key)))
      return `“${child.title}” has known probabilities, which a new cause would void. Add it to the whole system, and connect it on the Model page.`;
    const linked = changeNode(grown, place, ({ parents = [] }) => ({ parents: [...parents, id] }));
    return { model: linked, id };
  },
};
