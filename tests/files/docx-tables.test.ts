import { strFromU8, unzipSync } from "fflate";
import PDFDocument from "pdfkit";
import { expect, test } from "vitest";
import { range } from "@/lib/engine/core/vector";
import { figures, table, words } from "@/lib/files/report/blocks";
import { writeDocx } from "@/lib/files/report/docx";

const CELL_MARGINS = 140;

/** Each cell's text, with its type size and the room inside it, in points. */
async function cellsOf(columns, rows) {
  const chapters = [{ title: "Ranking", blocks: table(columns, rows) }];
  const report = {
    title: "Made up",
    purpose: "",
    header: { reference: "", status: "", isDraft: false },
    facts: [],
    footer: "",
    createdAt: new Date(0),
  };
  const files = unzipSync(await writeDocx({ ...report, chapters }));
  return [...strFromU8(files["word/document.xml"]).matchAll(/<w:tc>.*?<\/w:tc>/g)].map(([xml]) => {
    const read = (pattern) => pattern.exec(xml)?.[1];
    const isHeading = xml.includes("CellHeading");
    return {
      text: read(/<w:t [^>]*>([^<]*)/) ?? "",
      isHeading,
      size: Number(read(/<w:sz w:val="(\d+)"/) ?? (isHeading ? 15 : 17)) / 2,
      room: (Number(read(/<w:tcW [^>]*w:w="(\d+)"/)) - CELL_MARGINS) / 20,
    };
  });
}

test.each([
  [
    "seven long grades",
    ["Negligible", "Marginal", "Moderate", "Substantial", "Intolerable", "Catastrophic", "WWWWWW"],
  ],
  ["fifteen long grades", range(15).map((grade) => `Katastrophenfall${grade}`)],
])("every word fits its cell in a Word table with %s", async (_, grades) => {
  const columns = [
    figures("Rank", 0.95),
    words("Item", 4),
    ...grades.map((name) => figures(name, 1.2)),
    figures("Unassigned", 1.6),
  ];
  const cells = await cellsOf(columns, [
    ["1", "Hydraulic pump", ...grades.map(() => "100.0%"), "0.0%"],
  ]);
  expect(cells.map(({ text }) => text)).toEqual(expect.arrayContaining(grades));
  // Helvetica's letters are as wide as Arial's.
  const pdf = new PDFDocument();
  const tooWide = cells.filter(({ text, isHeading, size, room }) => {
    pdf.font(isHeading ? "Helvetica-Bold" : "Helvetica").fontSize(size);
    return text.split(" ").some((word) => pdf.widthOfString(word) > room);
  });
  expect(tooWide).toEqual([]);
});
