import {
  BookmarkEnd,
  BookmarkStart,
  Document,
  Footer,
  Header,
  HeadingLevel,
  ImageRun,
  InternalHyperlink,
  LeaderType,
  Packer,
  PageNumber,
  PageReference,
  Paragraph,
  Tab,
  type Table,
  TabStopType,
  TextRun,
} from "docx";
import { COLOURS } from "@/lib/shared/charts/svg";
import { type Block, DRAFT_COLOUR, type Report } from "./blocks";
import { eastAsianStyle } from "./docx-language";
import { toTables, wordMeasurer } from "./docx-table";
import { hex, MARGIN, runs, WIDTH } from "./docx-text";
import { logoSize } from "./image-size";
import { toPng } from "./png";

/** In pixels, which pictures are sized by. */
const PICTURE_WIDTH = WIDTH / 15;
const PIXELS_PER_POINT = 4 / 3;

function toElements(
  block: Block,
  id: number,
  next: Block | undefined,
  measurer: PDFKit.PDFDocument,
): (Paragraph | Table)[] {
  if (block.kind === "table")
    return toTables(measurer, block.columns, block.rows).flatMap((table) => [
      table,
      new Paragraph({ style: "Cell" }),
    ]);
  if (block.kind === "bullets")
    return block.lines.map((line) => new Paragraph({ bullet: { level: 0 }, children: runs(line) }));
  if (block.kind === "chart") {
    const { chart } = block;
    const transformation = {
      width: PICTURE_WIDTH,
      height: (chart.height * PICTURE_WIDTH) / chart.width,
    };
    const altText = {
      id: String(id),
      name: `Chart ${id}`,
      description: chart.title.replace(/\p{Cc}/gu, " "),
    };
    return [
      new Paragraph({
        keepNext: chart.height < 250,
        children: [new ImageRun({ type: "png", data: toPng(chart), transformation, altText })],
      }),
    ];
  }
  const look = {
    subheading: { heading: HeadingLevel.HEADING_2 },
    lead: { style: "Lead" },
    note: { style: "Note" },
    paragraph: {},
  }[block.kind];
  return [
    new Paragraph({
      ...look,
      keepNext: next?.kind === "chart" || undefined,
      children: runs(block.text),
    }),
  ];
}

function logoParagraph(logo: Buffer): Paragraph {
  const { width, height } = logoSize(logo);
  const transformation = { width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT };
  // Charts count their ids from 1.
  const altText = { id: "0", name: "Logo", description: "Logo" };
  return new Paragraph({
    children: [new ImageRun({ type: "png", data: logo, transformation, altText })],
  });
}

function runningHeader({ reference, status, isDraft }: Report["header"]): Header {
  const emphasis = isDraft ? { bold: true, color: hex(DRAFT_COLOUR) } : {};
  const line = new Paragraph({
    style: "Note",
    tabStops: [{ type: TabStopType.RIGHT, position: WIDTH }],
    children: [...runs(reference), new TextRun({ ...emphasis, children: [new Tab(), status] })],
  });
  return new Header({ children: [line] });
}

/**
 * The contents' page numbers are fields, which the word processor fills in: only it knows where its
 * pages break.
 */
function front({ title, purpose, logo, facts, chapters }: Report): Paragraph[] {
  const toRightEdge = [{ type: TabStopType.RIGHT, position: WIDTH, leader: LeaderType.DOT }];
  return [
    ...(logo ? [logoParagraph(logo)] : []),
    new Paragraph({
      style: "Lead",
      spacing: { before: logo ? 400 : 1_000 },
      text: "Expert judgement report",
    }),
    new Paragraph({ heading: HeadingLevel.TITLE, children: runs(title) }),
    new Paragraph({ spacing: { after: 360 }, children: runs(purpose) }),
    ...facts.map(
      ([label, value]) =>
        new Paragraph({
          tabStops: [{ type: TabStopType.LEFT, position: 1_400 }],
          indent: { left: 1_400, hanging: 1_400 },
          children: [
            new TextRun({ color: hex(COLOURS.muted), children: [label, new Tab()] }),
            ...runs(value),
          ],
        }),
    ),
    new Paragraph({ style: "Lead", spacing: { before: 600 }, text: "Contents" }),
    ...chapters.map(
      (chapter, position) =>
        new Paragraph({
          tabStops: toRightEdge,
          children: [
            new InternalHyperlink({
              anchor: `chapter${position}`,
              children: [new TextRun({ children: [chapter.title, new Tab()] })],
            }),
            new PageReference(`chapter${position}`),
          ],
        }),
    ),
  ];
}

export function writeDocx(report: Report): Promise<Buffer> {
  const measurer = wordMeasurer();
  const eastAsian = eastAsianStyle(report);
  let blockCount = 0;
  const body = report.chapters.flatMap(({ title, blocks }, position) => [
    new Paragraph({
      heading: HeadingLevel.HEADING_1,
      pageBreakBefore: position === 0,
      children: [
        new BookmarkStart(`chapter${position}`, position + 1),
        new TextRun(title),
        new BookmarkEnd(position + 1),
      ],
    }),
    ...blocks.flatMap((block, place) =>
      toElements(block, ++blockCount, blocks[place + 1], measurer),
    ),
  ]);
  const heading = (size: number, color: string, before: number): object => ({
    run: { size, bold: true, color: hex(color) },
    paragraph: { keepNext: true, spacing: { before, after: 140 } },
  });
  const footer = new Paragraph({
    style: "Note",
    tabStops: [{ type: TabStopType.RIGHT, position: WIDTH }],
    children: [
      new TextRun({ children: [report.footer, new Tab(), "Page "] }),
      new TextRun({ children: [PageNumber.CURRENT] }),
      new TextRun(" of "),
      new TextRun({ children: [PageNumber.TOTAL_PAGES] }),
    ],
  });
  const document = new Document({
    title: report.title.replace(/\p{Cc}/gu, " "),
    creator: "Credence",
    lastModifiedBy: "Credence",
    features: { updateFields: true },
    styles: {
      default: {
        document: {
          run: {
            font: { ascii: "Arial", hAnsi: "Arial", cs: "Arial", eastAsia: eastAsian.font },
            size: 20,
            language: { value: "en-GB", eastAsia: eastAsian.language },
          },
          paragraph: { spacing: { after: 140 } },
        },
        title: heading(44, COLOURS.ink, 0),
        heading1: heading(30, COLOURS.accent, 400),
        heading2: heading(22, COLOURS.ink, 240),
      },
      paragraphStyles: [
        { id: "Lead", name: "Lead", run: { size: 24, bold: true } },
        { id: "Note", name: "Note", run: { size: 17, color: hex(COLOURS.muted) } },
        { id: "Cell", name: "Cell", run: { size: 17 }, paragraph: { spacing: { after: 0 } } },
        {
          id: "CellHeading",
          name: "Cell heading",
          basedOn: "Cell",
          run: { size: 15, bold: true },
          paragraph: { keepNext: true },
        },
      ],
    },
    sections: [
      {
        properties: {
          page: { margin: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN } },
        },
        headers: { default: runningHeader(report.header) },
        footers: { default: new Footer({ children: [footer] }) },
        children: [...front(report), ...body],
      },
    ],
  });
  return Packer.toBuffer(document);
}
