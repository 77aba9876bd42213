// Takes apart the cells of a worksheet's row that say several things about its actions.

import { LIMITS } from "@/lib/engine/core/limits";
import { splitNumbered } from "@/lib/methods/rating/worksheet/controls/read-cells";
import { readDue } from "@/lib/methods/rating/worksheet/controls/read-due";
import type { ActionColumns } from "./action-columns";
import type { SheetColumn } from "./find-layout";
import type { EntryLine } from "./list-entries";

/** The old forms have one column for "Responsibility & target date". */
const OWNER_THEN_DATE =
  /^(.*?\p{L}.*?)[\s,;:/(–-]+((?:\d{1,2}[ -])?\p{L}{3,9}\.?[ -](?:\d{1,2},? )?\d{2,4}|\d{1,4}[./-]\d{1,2}[./-]\d{1,4})\)?$/su;

/** A line for each number, where the action's cell is a numbered list. */
export function splitLine(line: EntryLine, { actions, taken }: ActionColumns): EntryLine[] {
  const [first = taken] = actions;
  const names = splitNumbered(line.texts.get(first?.position ?? -1) ?? "");
  if (!names) return [line];
  return [...names.keys()].map((number, turn) => {
    const texts = new Map<number, string>();
    for (const [position, text] of line.texts) {
      const parts = readDue(text) && text.length > 5 ? undefined : splitNumbered(text);
      const isOtherAction = actions.some((column) => column.position === position);
      if (parts) texts.set(position, parts.get(number) ?? "");
      else if (turn === 0 || !isOtherAction) texts.set(position, text);
    }
    return { row: line.row, texts };
  });
}

/** Moves a date at the end of the owner's cell to a column of its own, just beside it. */
export function splitOwner(
  { row, texts }: EntryLine,
  owner: SheetColumn,
  due: SheetColumn,
): EntryLine {
  const text = texts.get(owner.position) ?? "";
  const [, name, date = ""] =
    text.length > LIMITS.nameLength ? [] : (OWNER_THEN_DATE.exec(text) ?? []);
  if (!name || !readDue(date)) return { row, texts };
  return { row, texts: new Map(texts).set(owner.position, name).set(due.position, date) };
}
