// Charts that stand alone in a file or a report: black on white, at a fixed width, with their own
// titles and legends.

import { estimateWidth } from "./letter-width";
import { UNSPACED_BREAK } from "./line-breaks";

export interface Chart {
  title: string;
  svg: string;
  width: number;
  height: number;
}

export const WIDTH = 800;
export const MARGIN = 16;
export const COLOURS = {
  ink: "#16212a",
  muted: "#52606b",
  line: "#dde2e6",
  edge: "#808d97",
  accent: "#0b6470",
};
/** An allowance for the width of an average letter, as a share of the font's size. */
const LETTER = 0.54;

export function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function element(
  tag: string,
  attributes: Record<string, string | number | undefined>,
  content = "",
): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [` ${name}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeXml(value)}"`],
  );
  return `<${tag}${written.join("")}${content ? `>${content}</${tag}>` : "/>"}`;
}

interface TextStyle {
  size?: number;
  fill?: string;
  anchor?: "middle" | "end";
  bold?: boolean;
  /** Longer text is cut short. */
  room?: number;
}

export function textWidth(words: string, size: number): number {
  return estimateWidth(words, size * LETTER, size);
}

function cutShort(words: string, size: number, room: number): string {
  let kept = "";
  let width = textWidth("…", size);
  for (const character of words) {
    width += textWidth(character, size);
    if (width > room) break;
    kept += character;
  }
  return `${kept}…`;
}

/** The last line takes all that is left, and is cut short when it is drawn. */
export function wrapText(words: string, size: number, room: number, maxLines: number): string[] {
  const pieces = words
    .replace(/\s+/g, " ")
    .split(/(?<= )/)
    .flatMap((word) => word.split(UNSPACED_BREAK));
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)}${piece}`;
    const staysOnLine = lines.length === maxLines || textWidth(joined.trimEnd(), size) <= room;
    if (lines.length > 0 && staysOnLine) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines.length > 0 ? lines.map((line) => line.trimEnd()) : [""];
}

export function text(
  x: number,
  y: number,
  words: string,
  { size = 12, fill = COLOURS.ink, anchor, bold, room }: TextStyle = {},
): string {
  const fits = room === undefined || textWidth(words, size) <= room;
  const shown = fits ? words : cutShort(words, size, room);
  return element(
    "text",
    {
      x,
      y,
      "font-size": size,
      fill,
      "text-anchor": anchor,
      "font-weight": bold ? "bold" : undefined,
    },
    escapeXml(shown),
  );
}

/** The parts start below the title, at y = 40. */
export function chart(title: string, height: number, parts: string[]): Chart {
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
    role: "img",
    "font-family": "DejaVu Sans Condensed, Arial, sans-serif",
  };
  const content = [
    element("title", {}, escapeXml(title)),
    element("rect", { width: WIDTH, height, fill: "#fff" }),
    text(MARGIN, 24, title, { size: 15, bold: true, room: WIDTH - 100 }),
    ...parts,
  ];
  return { title, width: WIDTH, height, svg: element("svg", frame, content.join("\n")) };
}
