import { Resvg } from "@resvg/resvg-js";
import { EAST_ASIAN } from "@/lib/shared/charts/letter-width";
import type { Chart } from "@/lib/shared/charts/svg";
import { FONTS, fontRuns, type Typeface } from "./fonts";

/** About 300 dots an inch at the width of a page. */
const ZOOM = 2.5;

/** Names the typeface of each East Asian run, since resvg's own fallback ignores boldness. */
function withTypefaces(svg: string): { svg: string; typefaces: Set<Typeface> } {
  const typefaces = new Set([FONTS]);
  const marked = svg.replace(/[^<>]+(?=<\/text>)/g, (content) => {
    if (!EAST_ASIAN.test(content)) return content;
    const spans = fontRuns(content).map(({ typeface, text }) => {
      typefaces.add(typeface);
      return typeface === FONTS ? text : `<tspan font-family="${typeface.family}">${text}</tspan>`;
    });
    return spans.join("");
  });
  return { svg: marked, typefaces };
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
