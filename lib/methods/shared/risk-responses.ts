import { lookUp } from "@/lib/engine/validation/fields";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import type { Verdicts } from "./stored-result";

/** By id, a phrase for each control on that part and for a recorded reason to accept its risk. */
export function responsesToRisks({
  controls = [],
  acceptances,
}: Verdicts): (id: string) => string[] {
  const byPart = new Map<string, string[]>();
  for (const control of controls.filter(({ status }) => status !== "rejected")) {
    const phrase = `${control.name} (${STATUS_NAMES[statusOf(control)].toLowerCase()})`;
    for (const part of control.affects) byPart.set(part, [...(byPart.get(part) ?? []), phrase]);
  }
  return (id) => {
    const accepted = lookUp(acceptances, id);
    return [...(byPart.get(id) ?? []), ...(accepted ? [`Accepted: ${accepted.reason}`] : [])];
  };
}
