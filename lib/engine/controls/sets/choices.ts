import { sortGraph } from "../../core/graph";
import { at, range, sum } from "../../core/vector";
import type { Change, Comparer } from "../compare";
import { type Control, isOnOffer } from "../model";

export interface RankedChange extends Change {
  /** What it takes off the risk when applied alone. */
  gain: number;
  /** Of the changes that a set makes to one part, that with the lowest is used. */
  precedence: number;
}

/** A control that a set may hold. Its links are positions among the choices. */
export interface Choice {
  /** Its position in the model. */
  control: number;
  cost: number;
  /** What it takes off the risk when it is the only control. */
  gain: number;
  changes: RankedChange[];
  requires: number[];
  /** Whichever of the two named the other. */
  excludes: number[];
}

export function changesAnything({ changes }: Choice): boolean {
  return changes.some(({ before, after }) => before !== after);
}

/** The controls on offer, less those that need one that is not, or clash with an adopted one. */
function choosable(
  controls: readonly Control[],
  isUsable: (position: number) => boolean,
): number[] {
  const positions = new Map(controls.map(({ id }, position) => [id, position]));
  const adopted = controls.filter((control) => control.adopted !== undefined);
  const inPlace = new Set(adopted.map(({ id }) => id));
  const barred = new Set(adopted.flatMap(({ excludes = [] }) => excludes));
  const needs = (position: number): number[] =>
    (at(controls, position).requires ?? []).flatMap((id) =>
      inPlace.has(id) ? [] : (positions.get(id) ?? []),
    );
  const open = new Set<number>();
  for (const position of sortGraph(range(controls.length), needs).order) {
    const control = at(controls, position);
    const clashes = barred.has(control.id) || control.excludes?.some((id) => inPlace.has(id));
    const isSupported = needs(position).every((needed) => open.has(needed));
    if (isOnOffer(control) && !clashes && isSupported && isUsable(position)) open.add(position);
  }
  return [...open].sort((one, other) => one - other);
}

/** `costs` and `changes` are by control. */
export function choicesOf(
  controls: readonly Control[],
  costs: readonly number[],
  changes: readonly Change[][],
  { compare }: Comparer,
): Choice[] {
  const alone = changes.map(compare);
  const positions = choosable(controls, (position) => alone[position] !== null);
  const places = new Map(positions.map((position, place) => [at(controls, position).id, place]));
  const placesOf = (ids: readonly string[] = []): number[] =>
    ids.flatMap((id) => places.get(id) ?? []);
  const choices = positions.map((control): Choice => {
    const gain = alone[control]?.reduction ?? 0;
    const own = at(changes, control);
    const gainOf = (change: Change): number =>
      own.length === 1 ? gain : (compare([change])?.reduction ?? -Number.MAX_VALUE);
    return {
      control,
      cost: at(costs, control),
      gain,
      changes: own.map((change) => ({ ...change, gain: gainOf(change), precedence: 0 })),
      requires: placesOf(at(controls, control).requires),
      excludes: [],
    };
  });

  for (const [place, choice] of choices.entries()) {
    for (const other of placesOf(at(controls, choice.control).excludes)) {
      choice.excludes.push(other);
      at(choices, other).excludes.push(place);
    }
  }
  // The sort is stable, so of equals the first in the model is used.
  const ranked = choices.flatMap((choice) => choice.changes);
  for (const [place, change] of ranked.sort((one, other) => other.gain - one.gain).entries())
    change.precedence = place;
  return choices;
}

/** The one change to each part that a set of choices makes. */
export function changesIn(chosen: readonly Choice[]): RankedChange[] {
  const used = new Map<number, RankedChange>();
  for (const change of chosen.flatMap(({ changes }) => changes)) {
    const rival = used.get(change.part);
    if (!rival || change.precedence < rival.precedence) used.set(change.part, change);
  }
  return [...used.values()];
}

/** The given choices with all that they require, each after its own requirements. */
export function withRequirements(choices: readonly Choice[], members: Iterable<number>): number[] {
  return sortGraph(members, (member) => at(choices, member).requires).order;
}

/** The least that buys a rated control, or any if none is rated: it, then what it requires. */
export function cheapestChoice(
  choices: readonly Choice[],
): { controls: number[]; cost: number } | undefined {
  const all = range(choices.length);
  const rated = all.filter((member) => changesAnything(at(choices, member)));
  const bundles = (rated.length > 0 ? rated : all).map((member) => {
    const bundle = withRequirements(choices, [member]).map((needed) => at(choices, needed));
    return {
      controls: bundle.map(({ control }) => control).reverse(),
      cost: sum(bundle.map(({ cost }) => cost)),
    };
  });
  return bundles.sort((one, other) => one.cost - other.cost)[0];
}
