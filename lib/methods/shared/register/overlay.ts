import type { Control } from "@/lib/engine/controls/model";
import type { PartSections } from "@/lib/engine/controls/sections";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import { checkAnswer } from "@/lib/engine/questions/check-answer";
import { carryResiduals } from "./carry-residuals";
import { questionsOfParts } from "./parts";
import { type Residual, withResiduals } from "./residuals";

// A study's draft keeps each control as it was entered, even while a part that it names is gone, so
// that undoing the removal brings all of it back. What is checked, asked or synthesised is never
// that draft itself, but a model with the controls that fit laid over it.

/** The present state alone, as the model's editors have it. */
export function withoutControls<M extends Model>(model: M): M {
  const present = withResiduals(model, []);
  if (!("controls" in present)) return present;
  const { controls: _, ...rest } = present;
  return rest as M;
}

/** An edited model, with all the controls and typed values of the draft that it replaces. */
export function keepControls<M extends Model>(edited: M, draft: Model): M {
  const present = withoutControls(edited);
  if (!draft.controls?.length) return present;
  return withResiduals({ ...present, controls: draft.controls }, carryResiduals(draft, present));
}

/**
 * The controls that have a part here, each with only those parts. One that requires a control which
 * has none is left out too, since it would otherwise seem to come without that one's cost.
 */
export function usableControls(controls: readonly Control[], parts: PartSections): Control[] {
  const adopted = new Set(controls.filter((control) => control.adopted).map(({ id }) => id));
  const withParts = controls.filter(({ affects }) => affects.some((id) => parts.has(id)));
  const usable = new Set(withParts.map(({ id }) => id));
  const isMet = (id: string): boolean => usable.has(id) || adopted.has(id);
  let countBefore: number;
  do {
    countBefore = usable.size;
    for (const { id, requires = [] } of withParts) if (!requires.every(isMet)) usable.delete(id);
  } while (usable.size < countBefore);

  return withParts
    .filter(({ id }) => usable.has(id))
    .map((control) => {
      const fitted = { ...control, affects: control.affects.filter((id) => parts.has(id)) };
      if (control.requires) fitted.requires = control.requires.filter((id) => usable.has(id));
      if (control.excludes) fitted.excludes = control.excludes.filter((id) => usable.has(id));
      return fitted;
    });
}

/** The typed values that answer a question about one of their control's parts. */
export function usableResiduals(
  residuals: readonly Residual[],
  controls: readonly Control[],
  parts: PartSections,
): Residual[] {
  const questions = new Map(
    controls.map(({ id, affects }) => [id, questionsOfParts(parts, affects)]),
  );
  return residuals.filter(({ control, key, answer }) => {
    const question = questions.get(control)?.get(key);
    return question !== undefined && checkAnswer(question, answer).length === 0;
  });
}

/**
 * The model with the source's controls and typed values in place of its own, as far as they fit it.
 * Without a source, with its own.
 */
export function overlayControls<M extends Model>(model: M, source: Model = model): M {
  const present = withoutControls(model);
  if (!source.controls?.length) return present;
  const parts = partSections(present);
  const controls = usableControls(source.controls, parts);
  if (controls.length === 0) return present;
  const residuals = usableResiduals(carryResiduals(source, model), controls, parts);
  return withResiduals({ ...present, controls }, residuals);
}
