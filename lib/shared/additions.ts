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
