import { withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { lookUp } from "@/lib/engine/validation/fields";
import { fold } from "@/lib/files/sheets/sheet";
import { freshId } from "@/lib/shared/ids";
import { detailText } from "./control-cells";
import { DETAILS, type Detail } from "./fields";

export type Details = Pick<Control, Detail>;

/** A row's own present score as text, by question key. Undefined where it is a panel's, or missing. */
export type PresentScores = (question: string) => string | undefined;

export const TOO_MANY_CONTROLS = `A study has at most ${LIMITS.controls.toLocaleString("en")} controls.`;

/** Whether a control has each of the details that are stated. Evidence may differ from row to row. */
export function agrees(control: Control, details: Details): boolean {
  const stated = { ...control, ...details };
  return DETAILS.every(
    (detail) =>
      detail === "evidence" ||
      fold(detailText(control, detail)) === fold(detailText(stated, detail)),
  );
}

/** A model's controls and their typed scores, while many rows change them. */
export class ControlDraft {
  private readonly controls: Map<string, Control>;
  private readonly given: Record<string, Answer>;
  /** With those of removed controls, whose re-ratings must not pass to a new one. */
  private readonly ids: Set<string>;
  private readonly byName = new Map<string, Set<Control>>();

  constructor(
    readonly model: RatingModel,
    private readonly present: PresentScores,
  ) {
    this.controls = new Map(model.controls?.map((control) => [control.id, { ...control }]));
    this.given = { ...model.given };
    this.ids = new Set(this.controls.keys());
    for (const control of this.controls.values()) this.rename(control, control.name);
  }

  get isOverLimit(): boolean {
    return this.controls.size > LIMITS.controls;
  }

  find(id: string): Control | undefined {
    return this.controls.get(id);
  }

  named(name: string): Control[] {
    return [...(this.byName.get(fold(name)) ?? [])].filter((control) =>
      this.controls.has(control.id),
    );
  }

  rename(control: Control, name: string): void {
    this.byName.get(fold(control.name))?.delete(control);
    this.byName.set(fold(name), (this.byName.get(fold(name)) ?? new Set<Control>()).add(control));
    control.name = name;
  }

  add(name: string): Control {
    const control = { id: freshId(name, this.ids, "control"), name, affects: [] };
    this.ids.add(control.id);
    this.controls.set(control.id, control);
    this.rename(control, name);
    return control;
  }

  attach(control: Control, item: string): void {
    if (!control.affects.includes(item)) control.affects = [...control.affects, item];
  }

  /** A control goes with its last row. */
  detach(control: Control, item: string): void {
    for (const { id } of this.model.parameters)
      delete this.given[withKey(control.id, ratingKey(item, id))];
    control.affects = control.affects.filter((other) => other !== item);
    if (control.affects.length > 0) return;
    this.controls.delete(control.id);
    for (const other of this.controls.values()) {
      for (const link of ["requires", "excludes"] as const) {
        if (other[link]?.includes(control.id))
          other[link] = other[link].filter((id) => id !== control.id);
      }
    }
  }

  /** Hands one row, with its typed scores, to another control. */
  move(item: string, from: Control, to: Control): void {
    this.attach(to, item);
    for (const { id } of this.model.parameters) {
      const typed = lookUp(this.given, withKey(from.id, ratingKey(item, id)));
      if (typed) this.given[withKey(to.id, ratingKey(item, id))] = typed;
    }
    this.detach(from, item);
  }

  /** A detail that is there as undefined is cleared. */
  setDetails(control: Control, details: Details): void {
    Object.assign(control, details);
    for (const detail of DETAILS) if (control[detail] === undefined) delete control[detail];
  }

  /**
   * `scores` are by parameter id, and null clears one. Beside a score that moves, one that only
   * repeats the present score is not stored: if experts later rated the row otherwise, the control
   * would seem to move it.
   */
  setResiduals(control: Control, item: string, scores: ReadonlyMap<string, Answer | null>): void {
    const repeats: string[] = [];
    let movesAny = false;
    for (const parameter of this.model.parameters) {
      const question = ratingKey(item, parameter.id);
      const key = withKey(control.id, question);
      const typed = scores.get(parameter.id);
      if (typed) this.given[key] = typed;
      if (typed === null) delete this.given[key];
      const stored = lookUp(this.given, key);
      if (!stored) continue;
      const known = lookUp(this.given, question);
      const present = known ? writeRatingCell(known, parameter) : this.present(question);
      if (writeRatingCell(stored, parameter) === present) repeats.push(key);
      else movesAny = true;
    }
    if (movesAny) for (const key of repeats) delete this.given[key];
  }

  /** The very same object if nothing has changed. */
  toModel(): RatingModel {
    const controls = [...this.controls.values()];
    let { model } = this;
    if (JSON.stringify(controls) !== JSON.stringify(model.controls ?? []))
      model = { ...model, controls };
    if (JSON.stringify(this.given) !== JSON.stringify(model.given ?? {}))
      model = { ...model, given: this.given };
    return model;
  }
}
