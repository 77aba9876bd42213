import { checkControls } from "@/lib/engine/controls/check";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import type { Problem } from "@/lib/engine/validation/problem";

/** The faults among a draft's controls. That a part has gone from under one is no fault. */
export function checkDraftControls(model: Model): Problem[] {
  if (!model.controls?.length) return [];
  const parts = partSections(model);
  const controls = model.controls.map((control) => ({
    ...control,
    affects: control.affects.filter((id) => parts.has(id)),
  }));
  return checkControls({ controls }, parts, []);
}
