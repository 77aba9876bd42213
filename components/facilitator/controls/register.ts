import type { Control, ControlStatus } from "@/lib/engine/controls/model";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { ControlInput } from "@/lib/shared/forms/control";

/** A control with its typed residual values. It is also what a form has seen of one. */
export interface ControlEntry {
  control: Control;
  /** By the key of the present state's question. */
  typed: Record<string, Answer>;
}

export interface Option {
  id: string;
  name: string;
  /** Where it lies, or its reference. */
  detail?: string;
}

export interface ControlActions {
  add: (input: ControlInput) => Promise<Outcome<string>>;
  update: (id: string, input: ControlInput, seen: unknown) => Promise<Outcome>;
  setStatus: (id: string, status: ControlStatus, seen: unknown) => Promise<Outcome>;
  remove: (id: string, seen: unknown) => Promise<Outcome>;
}

/** What is done about one item, on the Controls page and on the item's own. */
export interface SubjectActions {
  /** Null withdraws the acceptance. */
  accept: (item: string, reason: string | null, seen: unknown) => Promise<Outcome>;
  saveNote: (item: string, text: string, seen: unknown) => Promise<Outcome>;
  makeNoteAControl: (item: string, seen: unknown) => Promise<Outcome<string>>;
  makeNoteAReason: (item: string, seen: unknown) => Promise<Outcome>;
}

export interface Register {
  study: string;
  entries: ControlEntry[];
  /** All that a control can affect. */
  parts: Option[];
  /** What one of those is called, such as "event". */
  partName: string;
  currency: string | undefined;
  /** As in "2030-01-31". */
  today: string;
  actions: ControlActions;
}
