import { sortGraph } from "@/lib/engine/core/graph";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { coreText } from "@/lib/engine/notation/frequency";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyRegister } from "@/lib/methods/shared/register-contract";
import { queryRows } from "./results/rows";

/** A query depends only on its own node, the observed ones, and what leads to those. */
function nodesBehind({ nodes, queries }: NetworkModel): (subject: string) => string[] {
  const parents = new Map(nodes.map((node) => [node.id, node.parents ?? []]));
  return (subject) => {
    const query = queries.find(({ id }) => id === subject);
    if (!query) return parents.has(subject) ? [subject] : [];
    const roots = [query.node, ...Object.keys(query.evidence ?? {})];
    return sortGraph(roots, (id) => parents.get(id) ?? []).order.filter((id) => parents.has(id));
  };
}

export const networkRegister: FamilyRegister<NetworkModel> = {
  partName: "node",
  partsBehind: nodesBehind,
  // A network ranks nothing, so what calls for a decision is the query that stands for its risk.
  priorities(solved, { appraisal }) {
    const rows = queryRows(solved);
    const query = rows.find(({ id }) => id === appraisal?.query) ?? rows[0];
    if (!query?.tight) return [];
    return [{ id: query.id, name: query.name, reasons: [`Most likely ${coreText(query.tight)}`] }];
  },
  presentValue({ result }, _, { key }) {
    const probability = lookUp(result.inputs, key);
    return probability && coreText(probability);
  },
};
