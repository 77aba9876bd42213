import type { Control } from "@/lib/engine/controls/model";
import type { TableSource } from "@/lib/methods/shared/tables/columns";

/**
 * The result's controls with today's owner, due date, status and evidence, and then those added
 * since. The command has only a study file, which is taken as it is.
 */
export function currentControls({ model, verdicts }: TableSource): Control[] {
  const computed = model.controls ?? [];
  const drafts = new Map(verdicts?.controls?.map((control) => [control.id, control]));
  const known = new Set(computed.map(({ id }) => id));
  const updated = computed.map((control) => {
    const { owner, due, status, evidence, adopted } = drafts.get(control.id) ?? control;
    return { ...control, owner, due, status, evidence, adopted };
  });
  return [...updated, ...[...drafts.values()].filter(({ id }) => !known.has(id))];
}
