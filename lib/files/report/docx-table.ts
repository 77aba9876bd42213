import {
  AlignmentType,
  BorderStyle,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  WidthType,
} from "docx";
import { at } from "@/lib/engine/core/vector";
import { COLOURS } from "@/lib/shared/charts/svg";
import type { Column } from "./blocks";
import { hex, runs, WIDTH } from "./docx-text";
import { CELL_SIZE, type FittedColumns, fitColumns, HEADING_SIZE } from "./fit-columns";
import { createPdf } from "./pdf-document";

const TWIPS_PER_POINT = 20;
/** Words are measured in the PDF's font. Arial's letters can be wider by about this factor. */
const ARIAL_ALLOWANCE = 1.06;
const NO_LINE = { style: BorderStyle.NONE };
const LINE = { style: BorderStyle.SINGLE, size: 4, color: hex(COLOURS.line) };

/** A document that is never written, and only measures words. Make one for each report. */
export function wordMeasurer(): PDFKit.PDFDocument {
  return createPdf({ autoFirstPage: false });
}

function toTable(
  columns: readonly Column[],
  rows: readonly string[][],
  fitted: FittedColumns,
): Table {
  const { places, scale } = fitted;
  const widths = fitted.widths.map((width) =>
    Math.floor(width * ARIAL_ALLOWANCE * TWIPS_PER_POINT),
  );
  const toRow = (cells: readonly string[], heading: boolean): TableRow => {
    // Word sizes type in whole half-points. At full size, the paragraph's style sets it.
    const fullSize = 2 * (heading ? HEADING_SIZE : CELL_SIZE);
    const size = scale < 1 ? Math.floor(fullSize * scale) : undefined;
    return new TableRow({
      ...(heading && { tableHeader: true }),
      cantSplit: true,
      children: places.map(
        (place, position) =>
          new TableCell({
            width: { size: at(widths, position), type: WidthType.DXA },
            shading: heading ? { fill: "e0f1f3" } : undefined,
            children: [
              new Paragraph({
                style: heading ? "CellHeading" : "Cell",
                alignment: at(columns, place).right ? AlignmentType.RIGHT : undefined,
                children: runs(cells[place] ?? "", size),
              }),
            ],
          }),
      ),
    });
  };
  const headings = columns.map(({ heading }) => heading);
  return new Table({
    layout: TableLayoutType.FIXED,
    width: { size: WIDTH, type: WidthType.DXA },
    columnWidths: widths,
    margins: { top: 50, bottom: 50, left: 70, right: 70 },
    borders: {
      top: NO_LINE,
      left: NO_LINE,
      right: NO_LINE,
      insideVertical: NO_LINE,
      bottom: LINE,
      insideHorizontal: LINE,
    },
    rows: [toRow(headings, true), ...rows.map((cells) => toRow(cells, false))],
  });
}

/** One table, or several where its columns would not fit side by side without breaking words. */
export function toTables(
  measurer: PDFKit.PDFDocument,
  columns: readonly Column[],
  rows: readonly string[][],
): Table[] {
  const room = WIDTH / TWIPS_PER_POINT / ARIAL_ALLOWANCE;
  return fitColumns(measurer, columns, rows, room).map((fitted) => toTable(columns, rows, fitted));
}
