import type { ChanceAxis } from "@/lib/shared/charts/chance-axis";
import type { Chart } from "@/lib/shared/charts/svg";
import { COLOURS, chart, element, MARGIN, text, WIDTH, wrapText } from "@/lib/shared/charts/svg";

export function axisParts({ ticks }: ChanceAxis, left: number, width: number, y: number): string[] {
  return [
    element("line", { x1: left, x2: left + width, y1: y, y2: y, stroke: COLOURS.edge }),
    ...ticks.map(({ place, label }) =>
      text(left + (place / 100) * width, y + 16, label, {
        size: 11,
        fill: COLOURS.muted,
        anchor: "middle",
      }),
    ),
  ];
}

export function labelledBox(
  x: number,
  y: number,
  width: number,
  height: number,
  name: string,
  footer = "",
): string {
  const lines = wrapText(name, 12, width - 8, 2);
  const all = footer ? [...lines, footer] : lines;
  return (
    element("rect", { x, y, width, height, rx: 5, fill: "#fff", stroke: COLOURS.edge }) +
    all
      .map((line, row) =>
        text(x + width / 2, y + height / 2 + 4 + 15 * (row - (all.length - 1) / 2), line, {
          anchor: "middle",
          room: width - 6,
          bold: row === lines.length,
        }),
      )
      .join("")
  );
}

/** Shrinks a drawing to fit the width of a chart, and the height of a page. */
export function fittedChart(title: string, width: number, height: number, parts: string[]): Chart {
  const scale = Math.min(1, (WIDTH - 2 * MARGIN) / width, 900 / height);
  const transform = `translate(${((WIDTH - scale * width) / 2).toFixed(1)} 42) scale(${scale.toFixed(4)})`;
  return chart(title, Math.ceil(50 + scale * height), [
    element("g", { transform }, parts.join("\n")),
  ]);
}
