import { sortGraph } from "../../core/graph";
import { LIMITS } from "../../core/limits";
import { checkGiven } from "../../questions/check-given";
import { type Problem, repeatedIds, within } from "../../validation/problem";
import { checkWords } from "../shared/chances";
import { entryCount, type NetworkModel, type NetworkNode } from "./model";
import { networkQuestionnaire } from "./questionnaire";

/** A path along the arrows from a node back to itself, if there is one. */
export function cycleIn(nodes: readonly NetworkNode[]): NetworkNode[] | undefined {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return sortGraph(nodes, ({ parents = [] }) =>
    parents.flatMap((id) => byId.get(id) ?? []),
  ).cycle?.reverse();
}

export function checkNetwork(model: NetworkModel): Problem[] {
  const { nodes, queries } = model;
  if (nodes.length === 0) return [{ path: ["nodes"], message: "Add at least one node." }];
  const entries = entryCount(model);
  if (entries > LIMITS.tableEntries) {
    const message = `The tables would hold ${entries.toLocaleString("en")} probabilities; the limit is ${LIMITS.tableEntries.toLocaleString("en")}. Give the nodes fewer parents or states.`;
    return [{ path: ["nodes"], message }];
  }
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const cycle = cycleIn(nodes);
  const checkState = (node: string, state: string): string[] => {
    const { name, states } = byId.get(node) ?? {};
    if (!states) return [`No node has the id "${node}".`];
    return states.includes(state)
      ? []
      : [`${name} has no state "${state}". Choose one of ${states.join(", ")}.`];
  };
  return [
    ...within(["nodes"], repeatedIds(nodes)),
    ...nodes.flatMap(({ name, states, parents = [] }, position) => {
      const ids = (list: string[]): { id: string }[] => list.map((id) => ({ id }));
      const lost = parents
        .filter((id) => !byId.has(id))
        .map((id) => ({ path: [], message: `No node has the id "${id}".` }));
      return [
        ...within(["nodes", position, "states"], repeatedIds(ids(states)), name),
        ...within(["nodes", position, "parents"], [...repeatedIds(ids(parents)), ...lost], name),
      ];
    }),
    ...(cycle
      ? [
          {
            path: ["nodes"],
            message: `The arrows form a cycle: ${cycle.map(({ name }) => name).join(" → ")}.`,
          },
        ]
      : []),
    ...within(["queries"], repeatedIds(queries)),
    ...queries.flatMap(({ node, state, evidence = {} }, position) => [
      ...checkState(node, state).map((message) => ({ path: ["queries", position], message })),
      ...Object.entries(evidence).flatMap(([id, seen]) =>
        checkState(id, seen).map((message) => ({
          path: ["queries", position, "evidence", id],
          message,
        })),
      ),
    ]),
    ...checkWords(model),
    ...within(
      ["given"],
      checkGiven(model.given, () => networkQuestionnaire({ ...model, given: undefined })),
    ),
  ];
}
