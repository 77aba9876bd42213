import type { RatingQuestion } from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

/** Rows of items by columns of parameters. A cell is empty where the value is known from data. */
export type Grid = (RatingQuestion | undefined)[][];

export type Placement =
  | { ok: true; cells: { question: RatingQuestion; text: string }[] }
  | {
      ok: false;
      /** In English, for a facilitator. */
      message: string;
      /** For an expert. */
      inWords: (t: Translator) => string;
    };

/**
 * Lays a block copied from a spreadsheet over the grid, from the given cell. Its empty cells change
 * nothing.
 */
export function placeBlock(grid: Grid, top: number, left: number, clipboard: string): Placement {
  const rows = clipboard
    .replace(/[\r\n]+$/, "")
    .split(/\r\n|\r|\n/)
    .map((line) => line.split("\t").map((text) => text.replace(/^"(.*)"$/, "$1").trim()));
  const width = rows.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0);
  const rowsLeft = grid.length - top;
  const columnsLeft = (grid[0]?.length ?? 0) - left;
  if (rows.length > rowsLeft || width > columnsLeft) {
    const message = `Nothing was pasted: the block is ${rows.length} × ${width} cells, and from here there is room for ${rowsLeft} × ${columnsLeft}. Copy only the ratings, without names or headings.`;
    const size = `${rows.length} × ${width}`;
    const room = `${rowsLeft} × ${columnsLeft}`;
    return { ok: false, message, inWords: (t) => t("answering.pasteTooLarge", { size, room }) };
  }
  const cells = rows.flatMap((row, down) =>
    row.map((text, across) => ({
      question: grid[top + down]?.[left + across],
      text,
      row: down + 1,
    })),
  );
  const blocked = cells.find(({ question, text }) => text && !question);
  if (blocked)
    return {
      ok: false,
      inWords: (t) => t("answering.pasteOnKnown", { text: blocked.text, row: blocked.row }),
      message: `Nothing was pasted: “${blocked.text}” in row ${blocked.row} of the block would land on a value known from data.`,
    };
  return {
    ok: true,
    cells: cells.flatMap(({ question, text }) => (question && text ? [{ question, text }] : [])),
  };
}
