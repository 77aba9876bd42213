import type { Chart } from "@/lib/shared/charts/svg";

export const DRAFT_COLOUR = "#b3261e";

export interface Column {
  heading: string;
  /** Relative to the others. */
  width: number;
  right?: boolean;
}

export type Block =
  | { kind: "subheading" | "lead" | "paragraph" | "note"; text: string }
  | { kind: "bullets"; lines: string[] }
  | { kind: "table"; columns: Column[]; rows: string[][] }
  | { kind: "chart"; chart: Chart };

export interface Chapter {
  title: string;
  blocks: Block[];
}

/** A report's content, which PDF and Word each lay out. */
export interface Report {
  title: string;
  purpose: string;
  /** A PNG from `readLogo`, for the front page. */
  logo?: Buffer;
  /** For the top of every page: the document's number and revision, and whether it is approved. */
  header: { reference: string; status: string; isDraft: boolean };
  /** Label and value, for the front page. */
  facts: [string, string][];
  footer: string;
  createdAt: Date;
  chapters: Chapter[];
}

export const subheading = (text: string): Block => ({ kind: "subheading", text });
export const paragraph = (text: string): Block => ({ kind: "paragraph", text });
export const note = (text: string): Block => ({ kind: "note", text });
export const figure = (chart: Chart): Block => ({ kind: "chart", chart });
export const bullets = (lines: string[]): Block[] =>
  lines.length > 0 ? [{ kind: "bullets", lines }] : [];
export const words = (heading: string, width: number): Column => ({ heading, width });
export const figures = (heading: string, width = 1): Column => ({ heading, width, right: true });

/** Without the columns that have nothing in them. */
export function table(columns: Column[], rows: string[][]): Block[] {
  const used = columns.map((_, column) => rows.some((cells) => cells[column]));
  const inUse = <Entry>(entries: Entry[]): Entry[] => entries.filter((_, column) => used[column]);
  return rows.length > 0 ? [{ kind: "table", columns: inUse(columns), rows: rows.map(inUse) }] : [];
}

/** A table under its own heading, cut short where it is long. */
export function firstRows(
  title: string,
  columns: Column[],
  rows: string[][],
  maxRows: number,
): Block[] {
  if (rows.length === 0) return [];
  const rest =
    rows.length > maxRows
      ? [
          note(
            `These are the first ${maxRows.toLocaleString("en")} of ${rows.length.toLocaleString("en")}.`,
          ),
        ]
      : [];
  return [subheading(title), ...table(columns, rows.slice(0, maxRows)), ...rest];
}
