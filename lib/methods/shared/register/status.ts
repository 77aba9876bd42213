import { type Control, type ControlStatus, isOnOffer } from "@/lib/engine/controls/model";

export const STATUS_NAMES: Record<ControlStatus, string> = {
  proposed: "Proposed",
  planned: "Planned",
  "in-progress": "In progress",
  done: "Done",
  rejected: "Rejected",
};

export function statusOf({ status = "proposed" }: Pick<Control, "status">): ControlStatus {
  return status;
}

/** `today` is written as `due` is. A control is not overdue on the day itself. */
export function isOverdue(control: Control, today: string): boolean {
  const { due, status } = control;
  return isOnOffer(control) && status !== "done" && due !== undefined && due < today;
}

/** Such as "31 Jan 2030", from "2030-01-31". */
export function dayText(day: string): string {
  return new Date(day).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

/** Written as a control's `due` is. */
export function todayInUtc(): string {
  return new Date().toISOString().slice(0, 10);
}
