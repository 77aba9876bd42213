import PDFDocument from "pdfkit";
import { EAST_ASIAN } from "@/lib/shared/charts/letter-width";
import { FONTS, type FontRun, fontRuns } from "./fonts";

type TextOptions = PDFKit.Mixins.TextOptions;

/** What is used of pdfkit beyond its published interface. */
interface Internals {
  /** The current font's file. */
  _fontSource: string;
  _fontSize: number;
  /** In thousandths of the font's size. */
  _font: { ascender: number };
  /** Draws one line, once the text has been wrapped. */
  _fragment(
    text: string,
    x: number,
    y: number,
    options: TextOptions & { lineWidth?: number },
  ): void;
}

/**
 * A document with the fonts "regular" and "bold". pdfkit has no fallback for a character that its
 * font lacks, so a line is measured and drawn here in runs of one typeface, and pdfkit still wraps
 * it. A font's file is read only once a text needs it, and only the glyphs used are embedded.
 */
export function createPdf(options: PDFKit.PDFDocumentOptions): PDFKit.PDFDocument {
  const pdf = new PDFDocument(options) as PDFKit.PDFDocument & Internals;
  // Not also as the document's default font: pdfkit would then parse the file again at every change
  // of font.
  pdf.registerFont("regular", FONTS.regular).registerFont("bold", FONTS.bold);
  const measure = pdf.widthOfString.bind(pdf);
  const draw = pdf._fragment.bind(pdf);

  function inEachFont(text: string, visit: (run: FontRun) => void): void {
    const weight = pdf._fontSource === FONTS.bold ? "bold" : "regular";
    for (const run of fontRuns(text)) {
      const name = run.typeface === FONTS ? weight : `${run.typeface.family} ${weight}`;
      pdf.registerFont(name, run.typeface[weight]).font(name);
      visit(run);
    }
    pdf.font(weight);
  }

  function measureRuns(text: string, style?: TextOptions): number {
    if (!EAST_ASIAN.test(text)) return measure(text, style);
    let width = 0;
    inEachFont(text, (run) => {
      width += measure(run.text, style);
    });
    return width;
  }

  pdf.widthOfString = measureRuns;
  pdf._fragment = (text, x, y, style) => {
    if (!EAST_ASIAN.test(text)) return draw(text, x, y, style);
    const slack = (style.lineWidth ?? 0) - pdf.widthOfString(text.trimEnd(), style);
    let left = style.align === "right" ? x + slack : x;
    // Every run stands on the main font's baseline.
    const baseline = (-pdf._font.ascender / 1000) * pdf._fontSize;
    // pdfkit measures what it draws, and within a run the font is chosen already.
    pdf.widthOfString = measure;
    inEachFont(text, (run) => {
      draw(run.text, left, y, { ...style, align: "left", baseline });
      left += measure(run.text, style);
    });
    pdf.widthOfString = measureRuns;
  };
  return pdf;
}
