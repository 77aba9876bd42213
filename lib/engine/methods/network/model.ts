import * as z from "zod/mini";
import { controlFields } from "../../controls/model";
import { LIMITS } from "../../core/limits";
import { idSchema, lookUp, namedFields, nameSchema } from "../../validation/fields";
import { chanceFields } from "../shared/chances";

const nodeSchema = z.object({
  ...namedFields,
  states: z
    .array(idSchema)
    .check(z.minLength(2, "A node needs at least two states."), z.maxLength(LIMITS.states)),
  parents: z.optional(z.array(idSchema).check(z.maxLength(LIMITS.parents))),
  /** What a state is called, where not by its id. */
  stateNames: z.optional(z.record(z.string(), nameSchema)),
  /** A state as a clause, such as "the weather is bad", for the sentences that experts read. */
  phrases: z.optional(z.record(z.string(), nameSchema)),
});

const querySchema = z.object({
  id: idSchema,
  node: idSchema,
  state: idSchema,
  /** A state for each node that has been observed. */
  evidence: z.optional(z.record(z.string(), idSchema)),
});

export const networkModelSchema = z.object({
  method: z.literal("bayesian-network"),
  nodes: z.array(nodeSchema).check(z.maxLength(LIMITS.nodes)),
  queries: z._default(z.array(querySchema).check(z.maxLength(LIMITS.queries)), []),
  ...chanceFields,
  ...controlFields,
});

export type NetworkNode = z.infer<typeof nodeSchema>;
export type Query = z.infer<typeof querySchema>;
export type NetworkModel = z.infer<typeof networkModelSchema>;

export function entryKey(node: string, state: string, parentStates: readonly string[]): string {
  return ["chance", node, state, ...parentStates].join("/");
}

export function stateName({ stateNames }: NetworkNode, state: string): string {
  return lookUp(stateNames, state) ?? state;
}

/** Of two states, the second is the complement of the first. */
export function askedStates({ states }: NetworkNode): string[] {
  return states.length === 2 ? states.slice(0, 1) : states;
}

export interface Family {
  node: NetworkNode;
  parents: NetworkNode[];
}

/**
 * Each node with its parents. Those that do not exist are left out, so that a faulty model can
 * still be shown.
 */
export function familiesOf({ nodes }: Pick<NetworkModel, "nodes">): Family[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return nodes.map((node) => ({
    node,
    parents: (node.parents ?? []).flatMap((id) => byId.get(id) ?? []),
  }));
}

export function rowCount({ parents }: Family): number {
  return parents.reduce((rows, { states }) => rows * states.length, 1);
}

export function entryCount(model: Pick<NetworkModel, "nodes">): number {
  return familiesOf(model).reduce(
    (entries, family) => entries + rowCount(family) * askedStates(family.node).length,
    0,
  );
}

/** The parents' states in each row of a node's table, with the last parent running fastest. */
export function rowsOf({ parents }: Family): string[][] {
  return parents.reduce<string[][]>(
    (rows, { states }) => rows.flatMap((row) => states.map((state) => [...row, state])),
    [[]],
  );
}
