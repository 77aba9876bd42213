import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { type ColouredLevel, levelIn } from "@/lib/methods/rating/results/levels";
import type { MatrixCell, PriorityMatrix } from "@/lib/methods/rating/results/matrix";
import {
  ARROW_PLACE,
  ARROWS_IN_WORDS,
  arrowElements,
  type MatrixMove,
} from "@/lib/methods/shared/appraisal/matrix-moves";
import { withMark, withMarkKey } from "@/lib/methods/shared/severe";
import type { Point } from "@/lib/shared/charts/arrow";
import type { Chart } from "@/lib/shared/charts/svg";
import {
  COLOURS,
  chart,
  element,
  MARGIN,
  text,
  textWidth,
  WIDTH,
  wrapText,
} from "@/lib/shared/charts/svg";
import { legendOf } from "./estimate-chart";

const GRID_START = 170;
const CELL_GAP = 3;
const CELL_PADDING = 3;
const CHIP_HEIGHT = 17;
const MIN_LINES = 1;
const MAX_LINES = 4;
const SMALL = 10;
const HEADING_LINES = 3;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

function chipLabel({ estimate }: ItemRow): string {
  return withMark(String(estimate.rank), estimate.severe);
}

function cellBackground({ levels }: MatrixCell, { x, y, width, height }: Box): string[] {
  const stripes = levels.map(({ from, share, fill }) =>
    element("rect", {
      x: x + from * width,
      y,
      width: share * width,
      height,
      fill,
      "fill-opacity": 0.35,
    }),
  );
  // Without an outline, a stripe would pass for a cell.
  return [...stripes, element("rect", { x, y, width, height, fill: "none", stroke: COLOURS.edge })];
}

function chipWidthIn({ items }: MatrixCell): number {
  const widest = items.reduce((most, row) => Math.max(most, textWidth(chipLabel(row), SMALL)), 11);
  return widest + 7;
}

/** A chip for each item. If they do not all fit, the last place counts the rest. */
function cellChips(cell: MatrixCell, box: Box, levels: readonly ColouredLevel[]): string[] {
  const { items } = cell;
  const chipWidth = chipWidthIn(cell);
  const perLine = chipsPerLine(box.width, chipWidth);
  const places = perLine * Math.floor((box.height - CELL_PADDING) / CHIP_HEIGHT);
  const shown = items.length > places ? items.slice(0, places - 1) : items;
  const chips = shown.map((row) => {
    const { fill = "#fff", ink = COLOURS.ink } = levelIn(levels, row.estimate) ?? {};
    return { label: chipLabel(row), fill, ink };
  });
  const rest = items.slice(shown.length);
  if (rest.length > 0) {
    const hasSevere = rest.some(({ estimate }) => estimate.severe);
    chips.push({ label: withMark(`+${rest.length}`, hasSevere), fill: "#fff", ink: COLOURS.ink });
  }
  return chips.map(({ label, fill, ink }, place) => {
    const x = box.x + CELL_PADDING + (place % perLine) * chipWidth;
    const y = box.y + CELL_PADDING + Math.floor(place / perLine) * CHIP_HEIGHT;
    const width = chipWidth - 2;
    return (
      element("rect", {
        x,
        y,
        width,
        height: CHIP_HEIGHT - 2,
        rx: 4,
        fill,
        stroke: COLOURS.ink,
        "stroke-width": 0.5,
      }) + text(x + width / 2, y + 11, label, { size: SMALL, fill: ink, anchor: "middle" })
    );
  });
}

function chipsPerLine(cellWidth: number, chipWidth: number): number {
  return Math.max(1, Math.floor((cellWidth - CELL_PADDING) / chipWidth));
}

export function matrixChart(
  matrix: PriorityMatrix,
  levels: readonly ColouredLevel[],
  moves: readonly MatrixMove[],
): Chart {
  const { up, across, columnNames, rows } = matrix;
  const columnWidth = (WIDTH - MARGIN - GRID_START) / columnNames.length;
  const width = columnWidth - CELL_GAP;
  const legend = legendOf(levels);
  const caption = { size: 11, bold: true };
  const parts = [
    ...legend.entries,
    text(MARGIN, legend.lastLine + 32, up.name, { ...caption, room: WIDTH / 2 }),
  ];

  const chips: string[] = [];
  const anchors = new Map<string, Point>();
  let y = legend.lastLine + 40;
  for (const { term, cells } of rows) {
    const needed = Math.max(
      ...cells.map((cell) => Math.ceil(cell.items.length / chipsPerLine(width, chipWidthIn(cell)))),
    );
    const height =
      Math.min(MAX_LINES, Math.max(MIN_LINES, needed)) * CHIP_HEIGHT + CELL_PADDING + 1;
    parts.push(
      text(MARGIN, y + height / 2 + 4, term.name, { size: 11, room: GRID_START - MARGIN - 6 }),
    );
    for (const [column, cell] of cells.entries()) {
      const box = { x: GRID_START + column * columnWidth, y, width, height };
      parts.push(...cellBackground(cell, box));
      chips.push(...cellChips(cell, box, levels));
      anchors.set(cell.key, { x: box.x + ARROW_PLACE * width, y: y + height / 2 });
    }
    y += height + CELL_GAP;
  }

  // The chips come last, so that no arrow strikes out a rank.
  parts.push(...arrowElements(moves, anchors), ...chips);

  const headings = columnNames.map((name) => wrapText(name, SMALL, width, HEADING_LINES));
  for (const [column, lines] of headings.entries()) {
    const middle = GRID_START + (column + 0.5) * columnWidth;
    const style = { size: SMALL, anchor: "middle", room: width } as const;
    parts.push(...lines.map((line, place) => text(middle, y + 12 * (place + 1), line, style)));
  }
  y += 12 * Math.max(...headings.map(({ length }) => length)) + 20;
  if (across) {
    const middle = (GRID_START + WIDTH - MARGIN) / 2;
    parts.push(text(middle, y, across.name, { ...caption, anchor: "middle", room: WIDTH / 2 }));
  }
  if (moves.length > 0) {
    y += 20;
    parts.push(text(MARGIN, y, ARROWS_IN_WORDS, { size: 11, fill: COLOURS.muted }));
  }
  const hasMarks = rows.some(({ cells }) =>
    cells.some(({ items }) => items.some(({ estimate }) => estimate.severe)),
  );
  return chart(withMarkKey("Ranks on the priority matrix", hasMarks), Math.ceil(y + 10), parts);
}
