import { dateFlaw } from "@/lib/sheets/read-xlsx";
import { fold, type Sheet, type SheetProblem } from "@/lib/sheets/sheet";

/** Past this many, more problems only slow the reading down. */
const MOST_PROBLEMS = 1_000;

/** 8-Jun, Jun-08, 08. Jun, 6/8/2024, 2024-06-08, 08.06.2024: what a spreadsheet saves once it has made a date. */
const DATE =
  /^(\d{1,2}([-/ ]|\. ?)\p{L}{3,9}\.?([-./ ]+\d{2,4})?|\p{L}{3,4}[-./]\d{1,4}|\d{1,2}([-./])\d{1,2}\4\d{4}|\d{1,2}\/\d{1,2}\/\d{2}|\d{4}([-./])\d{1,2}\5\d{1,2})([ T][\d:.]+Z?( [AP]M)?)?$/u;

/** Reads one sheet's cells, and gathers what is wrong with them. */
export class SheetReader {
  readonly problems: SheetProblem[] = [];
  /** Worth telling, but no reason to refuse. */
  readonly notes: SheetProblem[] = [];

  namesUnknownItems = false;

  constructor(readonly sheet: Sheet) {}

  get overwhelmed(): boolean {
    return this.problems.length >= MOST_PROBLEMS;
  }

  text(row: number, column: number | undefined): string {
    return (column !== undefined && this.sheet.rows[row]?.[column]) || "";
  }

  /** The cell's text; undefined, with the problem reported, where it is a date or an error. */
  sound(row: number, column: number | undefined): string | undefined {
    const text = this.text(row, column);
    const flaw = text && this.sheet.flaws[`${row},${column}`];
    return flaw ? this.report(row, column, flaw) : text;
  }

  /** For a cell that holds numbers. Where commas are decimal, 7,125 is no thousand; a trailing 0 says so. */
  numeric(row: number, column: number | undefined): string | undefined {
    const text = this.sound(row, column);
    return this.sheet.decimalComma ? text?.replace(/(?<![\d.,])\d{1,3},\d{3}(?![\d.]|,\d)/g, "$&0") : text;
  }

  /** Reports a value that could not be read, and says so if it is a date in disguise. */
  reject(row: number, column: number | undefined, message: string): undefined {
    const text = this.text(row, column);
    if (DATE.test(text)) return this.report(row, column, dateFlaw(text));
    return this.report(
      row,
      column,
      /^4\d{4}$/.test(text) ? `${message} It may be a date that Excel made from an entry such as 6-8 or 1/3.` : message,
    );
  }

  report(row: number | undefined, column: number | undefined, message: string): undefined {
    const last = this.problems.at(-1);
    const repeated = last !== undefined && last.row === row && last.column === column && last.message === message;
    if (!this.overwhelmed && !repeated) this.problems.push({ sheet: this.sheet.name, row, column, message });
    return undefined;
  }

  note(row: number | undefined, column: number | undefined, message: string): void {
    if (this.notes.length < MOST_PROBLEMS) this.notes.push({ sheet: this.sheet.name, row, column, message });
  }

  /** The rows below the heading that hold something, without repeats of the heading. */
  *dataRows(headerRow: number): Generator<number> {
    const { rows, delimited } = this.sheet;
    const heading = (rows[headerRow] ?? []).map(fold);
    for (let row = headerRow + 1; row < rows.length && !this.overwhelmed; row++) {
      const cells = rows[row] ?? [];
      const last = cells.findLastIndex(Boolean);
      if (last === -1 || (headerRow >= 0 && cells.every((cell, column) => fold(cell) === (heading[column] ?? ""))))
        continue;
      if (delimited && headerRow >= 0 && last >= heading.length) {
        this.report(
          row,
          last,
          "This row has more cells than the heading, so they may have shifted. Put quotation marks round any cell with a comma in it.",
        );
      } else yield row;
    }
  }
}
