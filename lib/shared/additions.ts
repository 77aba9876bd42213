/** "item" is a failure mode, a basic event or a node, as the model has them. */
export const ADDITION_KINDS = ["item", "cause", "control"] as const;

export type AdditionKind = (typeof ADDITION_KINDS)[number];

export const KIND_NAMES: Record<AdditionKind, string> = {
  item: "Failure mode",
  cause: "Cause",
  control: "Control",
};

/** Stands for the system as a whole. No part can have this id. */
export const WHOLE_SYSTEM = "";

/** A part of a model, with what can be added there. Experts may read all of it. */
export interface Place {
  id: string;
  name: string;
  /** The names of the parts above it, from the top down. */
  path: string[];
  kinds: AdditionKind[];
  /** What the model has there already. */
  listed: { kind: AdditionKind; id: string; name: string }[];
}

export function placeLabel({ path, name }: Place): string {
  return [...path, name].join(" › ");
}

/**
 * Where an addition most likely belongs while the last part of `trail` is being discussed: a
 * control on that part, and anything else beside it.
 */
export function likelyPlace(
  places: readonly Place[],
  kind: AdditionKind,
  trail: readonly { id: string }[],
): string | undefined {
  const upwards = trail.map(({ id }) => id).reverse();
  const own = upwards.slice(0, 1);
  const above = [...upwards.slice(1), WHOLE_SYSTEM];
  const candidates = kind === "control" ? [...own, ...above] : [...above, ...own];
  return candidates.find((id) =>
    places.some((place) => place.id === id && place.kinds.includes(kind)),
  );
}
