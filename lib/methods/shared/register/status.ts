import type { Control } from "@/lib/engine/controls/model";

export type Status = NonNullable<Control["status"]>;

export const STATUS_NAMES: Record<Status, string> = {
  proposed: "Proposed",
  planned: "Planned",
  "in-progress": "In progress",
  done: "Done",
  rejected: "Rejected",
};

export function statusOf({ status = "proposed" }: Control): Status {
  return status;
}

/** An adopted control is in the present ratings already, so it does nothing for the risk left. */
export function isLive({ status, adopted }: Control): boolean {
  return status !== "rejected" && !adopted;
}

/** `today` is written as `due` is. A control is not overdue on the day itself. */
export function isOverdue(control: Control, today: string): boolean {
  const { due, status } = control;
  return isLive(control) && status !== "done" && due !== undefined && due < today;
}

/** Such as "31 Jan 2030", from "2030-01-31". */
export function dayText(day: string): string {
  return new Date(day).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}
