import { Resvg } from "@resvg/resvg-js";
import { EAST_ASIAN } from "@/lib/shared/charts/letter-width";
import { type Chart, element, escapeXml } from "@/lib/shared/charts/svg";
import { FONTS, fontRuns, type Typeface } from "./fonts";
import { createPdf } from "./pdf-document";

/** About 300 dots an inch at the width of a page. */
const ZOOM = 2.5;

const TEXT_ELEMENT = /<text ([^>]*)>([^<]*)<\/text>/g;
/** How much of a text's width lies left of its x. */
const ANCHOR_SHARES: Record<string, number> = { middle: 0.5, end: 1 };

function attribute(attributes: string, name: string): string {
  return new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1] ?? "";
}

/**
 * Places each run of one typeface by itself. Left to choose fallback fonts, resvg ignores boldness,
 * and drops a whole label that also has a ligature.
 */
function withTypefaces(svg: string): { svg: string; typefaces: Set<Typeface> } {
  const typefaces = new Set([FONTS]);
  if (!EAST_ASIAN.test(svg)) return { svg, typefaces };
  const measurer = createPdf({ autoFirstPage: false });
  const placed = svg.replace(TEXT_ELEMENT, (whole, attributes: string, content: string) => {
    if (!EAST_ASIAN.test(content)) return whole;
    const words = content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
    measurer
      .font(attribute(attributes, "font-weight") === "bold" ? "bold" : "regular")
      .fontSize(Number(attribute(attributes, "font-size")));
    const share = ANCHOR_SHARES[attribute(attributes, "text-anchor")] ?? 0;
    let x = Number(attribute(attributes, "x")) - share * measurer.widthOfString(words);
    const spans = fontRuns(words).map(({ typeface, text }) => {
      typefaces.add(typeface);
      const style = { x, "font-family": typeface.family, "text-anchor": "start" };
      x += measurer.widthOfString(text);
      return element("tspan", style, escapeXml(text));
    });
    return `<text ${attributes} xml:space="preserve">${spans.join("")}</text>`;
  });
  return { svg: placed, typefaces };
}

export function toPng(chart: Chart): Buffer {
  const { svg, typefaces } = withTypefaces(chart.svg);
  const font = {
    loadSystemFonts: false,
    fontFiles: [...typefaces].flatMap(({ regular, bold }) => [regular, bold]),
    defaultFontFamily: FONTS.family,
  };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: ZOOM } }).render().asPng();
}
