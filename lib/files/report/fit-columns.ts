// pdfkit and Word break a word that is wider than its column, so columns are measured first.

import { at, range, sum } from "@/lib/engine/core/vector";
import { UNSPACED_BREAK } from "@/lib/shared/charts/line-breaks";
import type { Column } from "./blocks";

export const PADDING = 4;
export const CELL_SIZE = 8.5;
export const HEADING_SIZE = 7.5;

/** Type is made this much smaller, step by step, before a table is split. */
const SCALES = [1, 0.93, 0.86, 0.8];
/**
 * A longer run of letters, such as a fingerprint or an address, may break. As shares of the table's
 * width.
 */
const MAX_CELL_WORD = 0.3;
const MAX_HEADING_WORD = 0.55;
/**
 * A column of sentences keeps this much of its share, so that it does not shrink to a word a line.
 */
const MIN_TEXT_SHARE = 0.6;
/** pdfkit rounds widths before it compares them. */
const SLACK = 0.1;
/** Where a line may end: after a space, or after a hyphen or slash between letters. */
const LINE_BREAK = /(?<=[ \n])|(?<=\p{L}[-/])(?=\p{L})/u;

/** Columns that are drawn side by side. */
export interface FittedColumns {
  /** Their positions in the table. */
  places: number[];
  widths: number[];
  /** Of the type's size. */
  scale: number;
}

function widestWord(
  pdf: PDFKit.PDFDocument,
  texts: readonly string[],
  font: string,
  size: number,
): number {
  pdf.font(font).fontSize(size);
  let widest = 0;
  const words = texts.flatMap((text) => text.split(LINE_BREAK));
  for (const word of new Set([...new Set(words)].flatMap((run) => run.split(UNSPACED_BREAK))))
    widest = Math.max(widest, pdf.widthOfString(word));
  return widest;
}

/** Shares out the width in proportion to `shares`, but gives no column less than its minimum. */
function shareOut(width: number, shares: readonly number[], minimums: readonly number[]): number[] {
  const pinned = new Set<number>();
  for (;;) {
    const free = range(shares.length).filter((column) => !pinned.has(column));
    const room = width - sum([...pinned].map((column) => at(minimums, column)));
    const unit = room / sum(free.map((column) => at(shares, column)));
    const narrow = free.filter((column) => at(shares, column) * unit < at(minimums, column));
    if (narrow.length === 0)
      return shares.map((share, column) =>
        pinned.has(column) ? at(minimums, column) : share * unit,
      );
    for (const column of narrow) pinned.add(column);
  }
}

/**
 * As few parts as fit, of about equal length. Each starts with the first `keys` columns, which name
 * its rows.
 */
function splitColumns(
  count: number,
  keys: number,
  fits: (places: number[]) => boolean,
): number[][] {
  const others = range(count).slice(keys);
  const inParts = (length: number): number[][] =>
    range(Math.ceil(others.length / length)).map((part) => [
      ...range(keys),
      ...others.slice(part * length, (part + 1) * length),
    ]);
  for (let parts = 2; parts < others.length; parts++) {
    const split = inParts(Math.ceil(others.length / parts));
    if (split.every(fits)) return split;
  }
  return inParts(1);
}

/**
 * Widths at which no word breaks: by moving room between columns, then by smaller type, then in
 * several parts.
 */
export function fitColumns(
  pdf: PDFKit.PDFDocument,
  columns: readonly Column[],
  rows: readonly string[][],
  width: number,
): FittedColumns[] {
  const allShares = sum(columns.map((column) => column.width));
  const needs = columns.map((column, place) => {
    const cells = rows.map((row) => row[place] ?? "");
    const hasSentences =
      !column.right && cells.some((cell) => cell.includes(" ") || UNSPACED_BREAK.test(cell));
    return Math.max(
      Math.min(widestWord(pdf, [column.heading], "bold", HEADING_SIZE), MAX_HEADING_WORD * width),
      Math.min(widestWord(pdf, cells, "regular", CELL_SIZE), MAX_CELL_WORD * width),
      hasSentences
        ? Math.min((MIN_TEXT_SHARE * column.width) / allShares, MAX_CELL_WORD) * width
        : 0,
    );
  });
  const minimums = (places: number[], scale: number): number[] =>
    places.map((place) => at(needs, place) * scale + 2 * PADDING + SLACK);
  const scaleFor = (places: number[]): number | undefined =>
    SCALES.find((scale) => sum(minimums(places, scale)) <= width);

  const all = range(columns.length);
  // A row is named by its first column, or by a rank and the name beside it.
  const keys = columns[0]?.right && !columns[1]?.right ? 2 : 1;
  const isWhole = scaleFor(all) !== undefined || columns.length <= keys + 1;
  const parts = isWhole
    ? [all]
    : splitColumns(columns.length, keys, (places) => scaleFor(places) !== undefined);
  return parts.map((places) => {
    const padding = sum(minimums(places, 0));
    const scale = scaleFor(places) ?? (width - padding) / (sum(minimums(places, 1)) - padding);
    const shares = places.map((place) => at(columns, place).width);
    return { places, widths: shareOut(width, shares, minimums(places, scale)), scale };
  });
}
