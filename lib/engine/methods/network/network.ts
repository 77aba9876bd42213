import { sortGraph } from "../../core/graph";
import { at, sum } from "../../core/vector";
import { missesOne, nearestSum } from "../../fuzzy/row-sum";
import { type Corners, clipAt } from "../../fuzzy/shape";
import { lookUp } from "../../validation/fields";
import { middleOf, UNKNOWN_CHANCE } from "../shared/chances";
import { askedStates, entryKey, familiesOf, type NetworkModel, type Query, rowsOf } from "./model";

/** A node by numbers alone. Its parents are positions in the network. */
export interface Variable {
  states: number;
  parents: number[];
  /** For each row, a fuzzy probability for each state. */
  rows: Corners[][];
}
export type Network = readonly Variable[];

/** A query by positions. */
export interface Target {
  node: number;
  state: number;
  evidence: ReadonlyMap<number, number>;
}

/** For each variable, one number for each row and state, in that order. */
export type Tables = readonly Float64Array[];

export type Ends = readonly [low: number, high: number];

export function complement([a, b, c, d]: Corners): Corners {
  return [1 - d, 1 - c, 1 - b, 1 - a];
}

/**
 * Divides a row so that the middles of its cores add up to 1. Bringing only their nearest ends
 * there would leave a single row that fits, and so no range. A row of zeros says nothing.
 */
export function rescale(row: readonly Corners[]): Corners[] {
  const nearest = nearestSum(row);
  const total = missesOne(nearest) ? sum(row.map(middleOf)) : nearest;
  const scaled = (corner: number): number => Math.min(1, corner / total);
  return row.map(([a, b, c, d]) =>
    total === 0 ? UNKNOWN_CHANCE : [scaled(a), scaled(b), scaled(c), scaled(d)],
  );
}

/** A node with two states is asked only for its first. */
export function wholeRow(asked: Corners[]): Corners[] {
  return asked.length === 1 ? [at(asked, 0), complement(at(asked, 0))] : asked;
}

/** `inputs` are by question key, with their rows already rescaled. */
export function toNetwork(
  model: NetworkModel,
  inputs: Readonly<Record<string, Corners>>,
): Variable[] {
  const positions = new Map(model.nodes.map(({ id }, position) => [id, position]));
  return familiesOf(model).map((family) => ({
    states: family.node.states.length,
    parents: family.parents.map(({ id }) => positions.get(id) ?? 0),
    rows: rowsOf(family).map((row) => {
      const asked = askedStates(family.node).map(
        (state) => lookUp(inputs, entryKey(family.node.id, state, row)) ?? UNKNOWN_CHANCE,
      );
      return wholeRow(asked);
    }),
  }));
}

export function toTarget(
  { nodes }: NetworkModel,
  { node, state, evidence }: Omit<Query, "id">,
): Target {
  const position = nodes.findIndex(({ id }) => id === node);
  const observed = nodes.flatMap(({ id, states }, other) => {
    const seen = lookUp(evidence, id);
    return seen === undefined ? [] : [[other, states.indexOf(seen)] as const];
  });
  return {
    node: position,
    state: at(nodes, position).states.indexOf(state),
    evidence: new Map(observed),
  };
}

/**
 * The query's node, its evidence and their ancestors, parents first. No other node can change the
 * answer.
 */
export function relevantTo(network: Network, { node, evidence }: Omit<Target, "state">): number[] {
  return sortGraph([node, ...evidence.keys()], (variable) => at(network, variable).parents).order;
}

export interface Cut {
  low: Tables;
  high: Tables;
  /** A table inside the cut whose rows add up to 1. It is zero only where the whole cut is. */
  middle: Tables;
}

/** The network's α-cut, each entry narrowed to what it can reach while its row adds up to 1. */
export function cutAt(network: Network, level: number): Cut {
  const narrowed = network.map(({ rows }) =>
    rows.flatMap((row) => {
      const cuts = row.map((shape) => clipAt(shape, level));
      const minTotal = sum(cuts.map(([, low]) => low));
      const maxTotal = sum(cuts.map(([, , high]) => high));
      // A pair is exact as it is, and the sums below would cost a tiny probability its digits.
      const ends = cuts.map(([, low, high]) => {
        if (row.length === 2) return { low, high };
        if (maxTotal <= 1 + 1e-14 || minTotal >= 1 - 1e-14)
          return maxTotal <= 1 + 1e-14 ? { low: high, high } : { low, high: low };
        return {
          low: Math.max(low, 1 - (maxTotal - high)),
          high: Math.min(high, 1 - (minTotal - low)),
        };
      });
      const slack = sum(ends.map(({ low, high }) => high - low));
      const share =
        row.length === 2 || slack === 0 ? 0.5 : (1 - sum(ends.map(({ low }) => low))) / slack;
      return ends.map(({ low, high }) => ({ low, high, middle: low + share * (high - low) }));
    }),
  );
  const tables = (field: "low" | "high" | "middle"): Tables =>
    narrowed.map((entries) => Float64Array.from(entries, (entry) => entry[field]));
  return { low: tables("low"), high: tables("high"), middle: tables("middle") };
}
