import { type Sorted, sortGraph } from "../../core/graph";
import { type Problem, repeatedIds, within } from "../../validation/problem";
import type { Gate, TreeModel } from "./model";

type Structure = Pick<TreeModel, "top" | "gates" | "events">;

/** The gates at and below the given ones, each after those that feed it. */
export function sortGates({ gates }: Structure, roots: readonly Gate[] = gates): Sorted<Gate> {
  const byId = new Map(gates.map((gate) => [gate.id, gate]));
  return sortGraph(roots, ({ inputs }) => inputs.flatMap((id) => byId.get(id) ?? []));
}

/** The ids of a gate and of all that lies below it. */
export function idsBelow(model: Structure, id: string): Set<string> {
  const { order } = sortGates(
    model,
    model.gates.filter((gate) => gate.id === id),
  );
  return new Set([id, ...order.flatMap(({ inputs }) => inputs)]);
}

function checkGate({ name, type, min, inputs }: Gate, known: ReadonlySet<string>): Problem[] {
  const problems: Problem[] = [];
  const report = (field: string, message: string): void => {
    problems.push({ path: [field], about: name, message });
  };
  if (inputs.length === 0) report("inputs", "A gate needs at least one input.");
  if (new Set(inputs).size < inputs.length) report("inputs", "It has the same input twice.");
  for (const id of inputs)
    if (!known.has(id)) report("inputs", `No gate or event has the id "${id}".`);
  const isMinValid = min !== undefined && min >= 1 && min <= inputs.length;
  if (type === "atleast" && inputs.length > 0 && !isMinValid)
    report("min", `Say how many of its inputs must occur, from 1 to ${inputs.length}.`);
  return problems;
}

export function checkStructure(model: Structure): Problem[] {
  const { top, gates, events } = model;
  const gateIds = new Set(gates.map(({ id }) => id));
  const known = new Set([...gateIds, ...events.map(({ id }) => id)]);
  const { cycle } = sortGates(model);
  return [
    ...(gateIds.has(top) ? [] : [{ path: ["top"], message: `No gate has the id "${top}".` }]),
    ...within(["gates"], repeatedIds(gates)),
    ...within(["events"], repeatedIds(events)),
    ...events.flatMap(({ id }, position) =>
      gateIds.has(id)
        ? [{ path: ["events", position, "id"], message: `A gate has the id "${id}" too.` }]
        : [],
    ),
    ...gates.flatMap((gate, position) => within(["gates", position], checkGate(gate, known))),
    ...(cycle
      ? [
          {
            path: ["gates"],
            message: `The gates form a cycle: ${cycle.map(({ name }) => name).join(" → ")}.`,
          },
        ]
      : []),
  ];
}
