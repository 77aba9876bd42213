import type { CSSProperties } from "react";
import { type ColumnKind, type GridColumn, isFigure } from "@/lib/methods/rating/worksheet/cells";

/** In rem. */
const WIDTHS: Record<ColumnKind, number> = {
  reference: 4.5,
  place: 9,
  name: 13,
  text: 12,
  score: 5.75,
  rpn: 4,
  priority: 6,
  index: 4.25,
  control: 6.5,
  change: 7,
};

/** The fields of a control that need more room than a date or a score. */
const FIELD_WIDTHS: Record<string, number> = {
  action: 15,
  owner: 8,
  status: 7.5,
  due: 7.5,
  evidence: 12,
};

/** On a phone the name stays in view, and must leave room for a column beside it. */
const NARROW_WIDTHS: Partial<Record<ColumnKind, string>> = { name: "36vw", text: "52vw" };

/** More figures than this would leave too little room between them and the name. */
const MAX_PINNED_REM = 36;

export interface ColumnLayout {
  template: string;
  /** The width of the figures that stay in view at the right of a wide screen. */
  pinnedWidth: string;
  /** How far each of those stays from the right edge, by the column's key. */
  pins: Map<string, CSSProperties>;
}

function trackOf({ kind, id }: GridColumn): string {
  if (kind === "control") return `min(${FIELD_WIDTHS[id] ?? WIDTHS.control}rem, 52vw)`;
  const narrow = NARROW_WIDTHS[kind];
  return narrow ? `minmax(min(${WIDTHS[kind]}rem, ${narrow}), 1fr)` : `${WIDTHS[kind]}rem`;
}

export function layOutColumns(columns: readonly GridColumn[]): ColumnLayout {
  const template = columns.map(trackOf).join(" ");
  const pins = new Map<string, CSSProperties>();
  let width = 0;
  for (const { key, kind } of columns.filter(isFigure).reverse()) {
    pins.set(key, { "--pin": `${width}rem` } as CSSProperties);
    width += WIDTHS[kind];
  }
  if (width > MAX_PINNED_REM) return { template, pinnedWidth: "0px", pins: new Map() };
  return { template, pinnedWidth: `${width}rem`, pins };
}
