import type { Control } from "@/lib/engine/controls/model";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { count, list } from "@/lib/shared/text";
import { typedScores } from "./control-cells";

/** A sentence for the controls that are added, for those changed and for those removed. */
export function describeControlChanges(before: RatingModel, after: RatingModel): string[] {
  const earlier = new Map(before.controls?.map((control) => [control.id, control]));
  const later = new Map(after.controls?.map((control) => [control.id, control]));
  const contentOf = (model: RatingModel, control: Control): string =>
    JSON.stringify([control, typedScores(model, control)]);
  const added = [...later.keys()].filter((id) => !earlier.has(id));
  const removed = [...earlier.values()].filter(({ id }) => !later.has(id));
  const changed = [...later.values()].filter((control) => {
    const old = earlier.get(control.id);
    return old && contentOf(before, old) !== contentOf(after, control);
  });

  const sentences: string[] = [];
  if (added.length > 0) sentences.push(`Adds ${count(added.length, "control")}.`);
  if (changed.length > 0) sentences.push(`Changes ${count(changed.length, "control")}.`);
  if (removed.length > 0) {
    const names = list(removed.map(({ name }) => `“${name}”`));
    sentences.push(`Removes ${count(removed.length, "control")}: ${names}.`);
  }
  return sentences;
}
