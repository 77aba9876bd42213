import { buffer } from "node:stream/consumers";
import { COLOURS } from "@/lib/shared/charts/svg";
import { type Block, DRAFT_COLOUR, type Report } from "./blocks";
import { logoSize } from "./image-size";
import { createPdf } from "./pdf-document";
import { drawTable, roomLeft } from "./pdf-table";
import { toPng } from "./png";

const MARGIN = 56;
/** A4, in points. */
const WIDTH = 595.28 - 2 * MARGIN;
const GAP = 9;

const STYLES = {
  title: { font: "bold", size: 22, colour: COLOURS.ink },
  heading: { font: "bold", size: 15, colour: COLOURS.accent },
  subheading: { font: "bold", size: 11, colour: COLOURS.ink },
  lead: { font: "bold", size: 12, colour: COLOURS.ink },
  paragraph: { font: "regular", size: 10, colour: COLOURS.ink },
  note: { font: "regular", size: 8.5, colour: COLOURS.muted },
};

type Pdf = PDFKit.PDFDocument;

function setStyle(pdf: Pdf, style: keyof typeof STYLES): Pdf {
  return pdf.font(STYLES[style].font).fontSize(STYLES[style].size).fillColor(STYLES[style].colour);
}

function write(pdf: Pdf, style: keyof typeof STYLES, text: string, indent = 0): void {
  setStyle(pdf, style).text(text.replace(/[^\P{Cc}\n]/gu, " "), MARGIN + indent, pdf.y, {
    width: WIDTH - indent,
    lineGap: 2.5,
  });
  pdf.y += GAP;
}

function keepRoom(pdf: Pdf, height: number): void {
  if (roomLeft(pdf) < height) pdf.addPage();
}

const chartHeight = (block: Block | undefined): number =>
  block?.kind === "chart" ? (block.chart.height * WIDTH) / block.chart.width : 0;

/**
 * Room for a heading with its first paragraph and any chart straight after, so that they stay on
 * one page.
 */
function openingHeight([first, second]: readonly Block[]): number {
  return 110 + (chartHeight(first) || (first?.kind === "paragraph" ? chartHeight(second) : 0));
}

function drawBlock(pdf: Pdf, block: Block, following: readonly Block[]): void {
  if (block.kind === "table") {
    drawTable(pdf, block.columns, block.rows, MARGIN, WIDTH);
    pdf.y += 1.5 * GAP;
  } else if (block.kind === "chart") {
    // A small chart introduces the table below it.
    keepRoom(pdf, chartHeight(block) + (chartHeight(block) < 150 ? 90 : 0));
    const top = pdf.y;
    pdf.image(toPng(block.chart), MARGIN, top, { width: WIDTH });
    pdf.y = top + chartHeight(block) + GAP / 2;
  } else if (block.kind === "bullets") {
    for (const line of block.lines) {
      keepRoom(pdf, 32);
      pdf.circle(MARGIN + 4, pdf.y + 6, 1.5).fill(COLOURS.ink);
      write(pdf, "paragraph", line, 14);
      pdf.y -= GAP / 2;
    }
    pdf.y += GAP / 2;
  } else {
    keepRoom(pdf, block.kind === "subheading" ? openingHeight(following) : 28);
    write(pdf, block.kind, block.text);
  }
}

/** Leaves room for the contents, and returns where. */
function drawFront(
  pdf: Pdf,
  { title, purpose, logo, facts, chapters }: Report,
): { page: number; y: number } {
  if (logo) pdf.image(logo, MARGIN, MARGIN + 4, logoSize(logo));
  pdf.y = MARGIN + (logo ? 76 : 50);
  write(pdf, "heading", "Expert judgement report");
  write(pdf, "title", title);
  if (purpose) write(pdf, "paragraph", purpose);
  pdf.y += GAP;
  for (const [label, value] of facts) {
    keepRoom(pdf, 30);
    const top = pdf.y;
    setStyle(pdf, "note").text(label, MARGIN, top + 1);
    pdf.y = top;
    write(pdf, "paragraph", value, 70);
  }
  pdf.y += 3 * GAP;
  keepRoom(pdf, 40 + 22 * chapters.length);
  write(pdf, "subheading", "Contents");
  return { page: pdf.bufferedPageRange().count - 1, y: pdf.y };
}

function drawHeader(pdf: Pdf, { reference, status, isDraft }: Report["header"]): void {
  const y = MARGIN - 26;
  const line = { width: WIDTH, height: 20 };
  setStyle(pdf, "note").text(reference, MARGIN, y, line);
  if (isDraft) pdf.font("bold").fillColor(DRAFT_COLOUR);
  pdf.text(status, MARGIN, y, { ...line, align: "right" });
}

export function writePdf(report: Report): Promise<Buffer> {
  const info = { Title: report.title, Creator: "Credence", CreationDate: report.createdAt };
  const pdf = createPdf({
    size: "A4",
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 10 },
    bufferPages: true,
    lang: "en-GB",
    displayTitle: true,

    info,
  });
  const contents = drawFront(pdf, report);
  pdf.addPage();

  const pages = report.chapters.map(({ title, blocks }, position) => {
    if (position > 0) pdf.y += 1.5 * GAP;
    keepRoom(pdf, openingHeight(blocks));
    const page = pdf.bufferedPageRange().count;
    pdf.addNamedDestination(`chapter-${position}`, "XYZ", 0, pdf.y, null);
    pdf.outline.addItem(title);
    write(pdf, "heading", title);
    for (const [place, block] of blocks.entries())
      drawBlock(pdf, block, blocks.slice(place + 1, place + 3));
    return page;
  });

  pdf.switchToPage(contents.page);
  for (const [position, { title }] of report.chapters.entries()) {
    const y = contents.y + 22 * position;
    setStyle(pdf, "paragraph")
      .text(title, MARGIN, y, { width: WIDTH, goTo: `chapter-${position}` })
      .text(String(pages[position]), MARGIN, y, { width: WIDTH, align: "right" });
    pdf
      .moveTo(MARGIN, y + 16)
      .lineTo(MARGIN + WIDTH, y + 16)
      .lineWidth(0.5)
      .stroke(COLOURS.line);
  }
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    drawHeader(pdf, report.header);
    const y = pdf.page.height - MARGIN + 10;
    const line = { width: WIDTH, height: 20 };
    setStyle(pdf, "note")
      .text(report.footer, MARGIN, y, line)
      .text(`Page ${page + 1} of ${count}`, MARGIN, y, { ...line, align: "right" });
  }
  pdf.end();
  return buffer(pdf);
}
