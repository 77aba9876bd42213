import { sortGraph } from "@/lib/engine/core/graph";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { coreText } from "@/lib/engine/notation/frequency";
import { lookUp } from "@/lib/engine/validation/fields";
import type { FamilyRegister } from "@/lib/methods/shared/register-contract";
import { percent } from "@/lib/shared/text";
import { type EventRow, eventRows } from "./results/rows";
import { strongest } from "./results/wording";

/** Ruling out an event this critical would take a tenth off the top's probability. */
const HIGH_CRITICALITY = 0.1;

function reasonsFor(event: EventRow, { risk }: TreeModel): string[] {
  const { rank, criticality } = event;
  const levels = risk?.levels.toSorted((one, other) => one.support - other.support) ?? [];
  const level = strongest(levels, event.risk?.memberships);
  const isCritical = criticality !== null && (criticality >= HIGH_CRITICALITY || rank === 1);
  return [
    level && level === levels.at(-1) && `Risk: ${level.name}`,
    isCritical && `Criticality ${percent(criticality)}`,
  ].filter((reason) => typeof reason === "string");
}

function eventsUnder({ gates, events }: TreeModel): (subject: string) => string[] {
  const inputs = new Map(gates.map((gate) => [gate.id, gate.inputs]));
  const eventIds = new Set(events.map(({ id }) => id));
  return (subject) =>
    sortGraph([subject], (id) => inputs.get(id) ?? []).order.filter((id) => eventIds.has(id));
}

export const treeRegister: FamilyRegister<TreeModel> = {
  partName: "event",
  partsBehind: eventsUnder,
  priorities: (solved) =>
    eventRows(solved, solved.model.risk ? "risk" : "criticality")
      .map((event) => ({
        id: event.id,
        name: event.name,
        reasons: reasonsFor(event, solved.model),
      }))
      .filter(({ reasons }) => reasons.length > 0),
  presentValue({ result }, part, { kind }) {
    // Severity is pooled over all its categories, so the result has no figure for one.
    const event = kind === "chance" ? lookUp(result.events, part) : undefined;
    return event && coreText(event.probability);
  },
};
