import Papa from "papaparse";
import { LIMITS } from "@/lib/engine/core/limits";
import { hasWords } from "./search";
import { count } from "./text";

/** One of a study's texts, on the page where it is translated. */
export interface TextRow {
  original: string;
  /** Where it stands. */
  label: string;
  /** The facilitator's translation, or empty. */
  text: string;
  /** What experts read while `text` is empty, where it came with a template. */
  shipped?: string;
  isLong?: boolean;
  /** Its original has been reworded or removed, so no expert sees it. */
  isLapsed?: boolean;
}

export const ROW_FILTERS = {
  all: ({ isLapsed }: TextRow): boolean => !isLapsed,
  untranslated: ({ text, shipped }: TextRow): boolean => !text && !shipped,
  lapsed: ({ isLapsed }: TextRow): boolean => Boolean(isLapsed),
};

export type RowFilter = keyof typeof ROW_FILTERS;

export function findRows(rows: readonly TextRow[], filter: RowFilter, search: string): TextRow[] {
  const matches = hasWords(search);
  return rows
    .filter(ROW_FILTERS[filter])
    .filter(({ original, text, shipped, label }) => matches([original, text, shipped, label]));
}

export function maxLengthOf({ isLong }: TextRow): number {
  return isLong ? LIMITS.textLength : LIMITS.nameLength;
}

/** A name has one line. */
export function fitted({ isLong }: TextRow, text: string): string {
  return isLong ? text : text.replace(/\s*[\r\n]\s*/g, " ");
}

/** The cells that a spreadsheet put on the clipboard. A cell of several lines comes in quotes. */
export function readCells(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  // Excel leaves a cell such as `"Dry" running` as it is, which is no valid quoting.
  const rows = errors.length > 0 ? text.split("\n").map((line) => line.split("\t")) : data;
  return rows.map((cells) => cells.map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, "")));
}

export type Pasted = { ok: true; texts: Map<string, string> } | { ok: false; message: string };

const refuse = (why: string): Pasted => ({ ok: false, message: `Nothing was pasted: ${why}` });

const spaced = (text: string): string => text.trim().replace(/\s+/g, " ");

/**
 * One column fills `below` from the top. Two columns are originals and their translations, in any
 * order. An empty cell changes nothing.
 */
export function placeCells(
  cells: readonly string[][],
  below: readonly TextRow[],
  all: readonly TextRow[],
): Pasted {
  const isPaired = cells.some((row) => row.length > 1);
  if (!isPaired && cells.length > below.length)
    return refuse(
      `the column has ${count(cells.length, "row")}, and from here the list has ${below.length.toLocaleString("en")}. Copy it without its heading.`,
    );
  const byOriginal = new Map<string, TextRow[]>();
  for (const row of all) {
    const key = spaced(row.original);
    byOriginal.set(key, [...(byOriginal.get(key) ?? []), row]);
  }
  const texts = new Map<string, string>();
  for (const [position, [first = "", second = ""]] of cells.entries()) {
    const text = isPaired ? second : first;
    if (!text) continue;
    const rows = isPaired ? byOriginal.get(spaced(first)) : below.slice(position, position + 1);
    const isHeading = position === 0 && cells.length > 1;
    if (!rows && !isHeading)
      return refuse(
        `row ${position + 1} translates “${first}”, which is not a text of this study.`,
      );
    for (const row of rows ?? []) {
      if (text.length > maxLengthOf(row))
        return refuse(
          `row ${position + 1} is longer than the ${maxLengthOf(row).toLocaleString("en")} characters that “${row.original}” can take.`,
        );
      texts.set(row.original, fitted(row, text));
    }
  }
  return { ok: true, texts };
}
