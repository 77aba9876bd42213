import { TooLarge } from "../../core/too-large";
import { at, sum } from "../../core/vector";
import { type Network, relevantTo, type Tables, type Target } from "./network";

/** 32 MB for one table. */
const MAX_CELLS = 2 ** 22;

/** Larger tables work out their offsets each time, since keeping them would take much memory. */
const MAX_CELLS_KEPT = 1_024;
const MAX_FACTORS_AT_ONCE = 12;
/** Of making one table, in steps of arithmetic, besides filling it. */
const STEP_WORK = 200;

interface Layout {
  start: number;
  /** How far through the values one step of each of its variables leads. */
  strides: Map<number, number>;
}

interface Factor extends Layout {
  /** The position of its values: a variable's table, or after those the result of a step. */
  source: number;
}

/** Multiplies factors over `scope`, and sums out its first variable if asked to. */
interface Step {
  factors: (Factor & { places?: Int32Array })[];
  scope: number[];
  cells: number;
  sumFirst: boolean;
}

/**
 * P(state, evidence) for each state of a node is `values` times e^`logScale`, so that much evidence
 * cannot underflow.
 */
export interface Joint {
  values: number[];
  logScale: number;
}

/** A node's table with the observed variables fixed. */
export function familyLayout(
  network: Network,
  variable: number,
  evidence: Target["evidence"],
): Layout {
  const layout = { start: 0, strides: new Map<number, number>() };
  let stride = 1;
  for (const member of [variable, ...at(network, variable).parents.toReversed()]) {
    const seen = evidence.get(member);
    if (seen === undefined) layout.strides.set(member, stride);
    else layout.start += seen * stride;
    stride *= at(network, member).states;
  }
  return layout;
}

/**
 * For each cell of a table over `scope`, whose first variable runs fastest, where it lies in a
 * table with these strides.
 */
export function offsets(
  network: Network,
  scope: readonly number[],
  { start, strides }: Layout,
): Int32Array {
  const places = new Int32Array(cellsOver(network, scope));
  places[0] = start;
  let filled = 1;
  for (const variable of scope) {
    const end = filled * at(network, variable).states;
    const stride = strides.get(variable) ?? 0;
    for (let cell = filled; cell < end; cell++)
      places[cell] = (places[cell - filled] ?? 0) + stride;
    filled = end;
  }
  return places;
}

export function cellsOver(network: Network, scope: Iterable<number>): number {
  let cells = 1;
  for (const variable of scope) cells *= at(network, variable).states;
  return cells;
}

export function stridesOver(network: Network, scope: readonly number[]): Map<number, number> {
  return new Map(
    scope.map((variable, position) => [variable, cellsOver(network, scope.slice(0, position))]),
  );
}

function product(
  network: Network,
  { factors, scope, cells: count, sumFirst }: Step,
  sources: readonly ArrayLike<number>[],
): Float64Array {
  const cells = new Float64Array(count).fill(1);
  for (const factor of factors) {
    const places = factor.places ?? offsets(network, scope, factor);
    const values = at(sources, factor.source);
    for (let cell = 0; cell < cells.length; cell++)
      cells[cell] = (cells[cell] ?? 0) * (values[places[cell] ?? 0] ?? 0);
  }
  if (!sumFirst) return cells;
  const { states } = at(network, at(scope, 0));
  const sums = new Float64Array(cells.length / states);
  for (let cell = 0; cell < cells.length; cell++)
    sums[Math.floor(cell / states)] = (sums[Math.floor(cell / states)] ?? 0) + (cells[cell] ?? 0);
  return sums;
}

/**
 * Always next the variable whose elimination joins the fewest pairs that were apart, then the
 * smallest table.
 */
function eliminationOrder(network: Network, scopes: readonly number[][], keep: number): number[] {
  const neighbours = new Map<number, Set<number>>();
  const connect = (members: readonly number[]): void => {
    for (const one of members) {
      const own = neighbours.get(one) ?? new Set();
      neighbours.set(one, own);
      for (const other of members) if (other !== one) own.add(other);
    }
  };
  scopes.forEach(connect);
  const costOf = (variable: number): number => {
    const around = [...(neighbours.get(variable) ?? [])];
    const cells = cellsOver(network, [variable, ...around]);
    if (cells > MAX_CELLS) return Number.POSITIVE_INFINITY;
    return (
      around.reduce(
        (apart, one) =>
          apart + around.filter((other) => other > one && !neighbours.get(one)?.has(other)).length,
        0,
      ) +
      cells / (MAX_CELLS + 1)
    );
  };
  const costs = new Map(
    [...neighbours.keys()]
      .filter((variable) => variable !== keep)
      .map((variable) => [variable, costOf(variable)]),
  );
  const order: number[] = [];
  while (costs.size > 0) {
    const [next, cost] = [...costs].reduce((best, entry) => (entry[1] < best[1] ? entry : best));
    if (cost === Number.POSITIVE_INFINITY)
      throw new TooLarge(
        `The network is too large to compute: it needs a table of more than ${MAX_CELLS.toLocaleString("en")} cells. That comes from many paths between the same nodes. Remove some arrows, or merge states.`,
      );
    const around = [...(neighbours.get(next) ?? [])];
    connect(around);
    costs.delete(next);
    for (const variable of around) neighbours.get(variable)?.delete(next);
    for (const variable of around) if (costs.has(variable)) costs.set(variable, costOf(variable));
    order.push(next);
  }
  return order;
}

function stepsFor(network: Network, target: Omit<Target, "state">): Step[] {
  let factors: Factor[] = relevantTo(network, target).map((source) => ({
    source,
    ...familyLayout(network, source, target.evidence),
  }));
  const order = eliminationOrder(
    network,
    factors.map(({ strides }) => [...strides.keys()]),
    target.node,
  );
  const steps: Step[] = [];
  const fold = (parts: Factor[], scope: number[], sumFirst: boolean): Factor => {
    const cells = cellsOver(network, scope);
    const placed = parts.map((part) => ({
      ...part,
      places: cells <= MAX_CELLS_KEPT ? offsets(network, scope, part) : undefined,
    }));
    steps.push({ factors: placed, scope, cells, sumFirst });
    return {
      source: network.length + steps.length - 1,
      start: 0,
      strides: stridesOver(network, scope.slice(Number(sumFirst))),
    };
  };
  // A few factors at a time, rescaled in between: hundreds of small ones would multiply to zero.
  const foldAll = (parts: Factor[], scope: number[], sumFirst: boolean): Factor => {
    if (parts.length <= MAX_FACTORS_AT_ONCE) return fold(parts, scope, sumFirst);
    const first = fold(parts.slice(0, MAX_FACTORS_AT_ONCE), scope, false);
    return foldAll([first, ...parts.slice(MAX_FACTORS_AT_ONCE)], scope, sumFirst);
  };
  for (const variable of order) {
    const parts = factors.filter(({ strides }) => strides.has(variable));
    const scope = [...new Set([variable, ...parts.flatMap(({ strides }) => [...strides.keys()])])];
    factors = [
      ...factors.filter(({ strides }) => !strides.has(variable)),
      foldAll(parts, scope, true),
    ];
  }
  foldAll(factors, [target.node], false);
  return steps;
}

/** Divides the values by their greatest, and returns that. */
function scaleDown(values: Float64Array): number {
  let greatest = 0;
  for (let cell = 0; cell < values.length; cell++) greatest = Math.max(greatest, values[cell] ?? 0);
  if (greatest === 0) return 1;
  for (let cell = 0; cell < values.length; cell++) values[cell] = (values[cell] ?? 0) / greatest;
  return greatest;
}

export interface Elimination {
  joint(tables: readonly ArrayLike<number>[]): Joint;
  /** Roughly how many steps of arithmetic one joint takes. */
  work: number;
}

const USED_UP = new Float64Array(0);

/**
 * Variable elimination, planned once. The tables need not add up to 1, which the paper's arithmetic
 * relies on.
 */
export function planElimination(network: Network, target: Omit<Target, "state">): Elimination {
  const steps = stepsFor(network, target);
  const seen = target.evidence.get(target.node);
  return {
    work: sum(steps.map(({ cells, factors }) => STEP_WORK + 4 * cells * (factors.length + 1))),
    joint(tables) {
      const sources = [...tables];
      let logScale = 0;
      let last: Float64Array = USED_UP;
      for (const step of steps) {
        last = product(network, step, sources);
        logScale += Math.log(scaleDown(last));
        for (const { source } of step.factors) sources[source] = USED_UP;
        sources.push(last);
      }
      const values = [...last].map((value, state) => ((seen ?? state) === state ? value : 0));
      return { values, logScale };
    },
  };
}

export function eliminator(
  network: Network,
  target: Omit<Target, "state">,
): (tables: Tables) => Joint {
  return planElimination(network, target).joint;
}
