import { LIMITS } from "@/lib/engine/core/limits";
import type { Details } from "./control-draft";
import type { Detail } from "./fields";
import { oneLine, readCost, readStatus, saysNothing } from "./read-cells";
import { type DayOrder, readDue } from "./read-due";

export type DetailReading =
  | { kind: "read"; details: Details }
  /** Words that may mean something to the team, and are worth keeping. */
  | { kind: "unread"; message: string }
  | { kind: "wrong"; message: string };

const read = (details: Details): DetailReading => ({ kind: "read", details });

function readText(detail: Detail, text: string, max: number): DetailReading {
  if (text.length <= max) return read({ [detail]: text });
  return { kind: "wrong", message: `Use at most ${max.toLocaleString("en")} characters here.` };
}

function readAmount(detail: Detail, text: string): DetailReading {
  const amount = readCost(text);
  if (amount === undefined)
    return { kind: "unread", message: `“${text}” is not an amount such as 12,000.` };
  if (amount < 0) return { kind: "wrong", message: "A cost cannot be negative." };
  if (amount > LIMITS.amount) return { kind: "wrong", message: "This cost is too large." };
  return read({ [detail]: amount });
}

/** A cell that says nothing gives the detail as undefined. */
export function readDetail(detail: Detail, text: string, order?: DayOrder): DetailReading {
  const isAmount = detail === "cost" || detail === "yearlyCost";
  if (saysNothing(text) && !(isAmount && text === "0")) return read({ [detail]: undefined });
  if (isAmount) return readAmount(detail, text);
  if (detail === "owner") return readText(detail, oneLine(text), LIMITS.nameLength);
  if (detail === "evidence") return readText(detail, text, LIMITS.textLength);
  if (detail === "due") {
    const due = readDue(text, order)?.day;
    if (due) return read({ due });
    return { kind: "unread", message: `“${text}” is not a date such as 2027-06-30 or May 2027.` };
  }
  const status = readStatus(text);
  if (status) return read({ status });
  const message = `“${text}” is not a status such as Proposed, Planned, In progress, Done or Rejected.`;
  return { kind: "unread", message };
}

/** Evidence with more lines, less those that it has already. */
export function withLines(evidence: string | undefined, lines: readonly string[]): string {
  return lines.reduce(
    (all, line) => (oneLine(all).includes(oneLine(line)) ? all : `${all}\n${line}`.trim()),
    evidence ?? "",
  );
}

export function keptAsEvidence(message: string): string {
  return `${message} Its words are kept with the control, as evidence.`;
}
