import type { Point } from "@/lib/shared/charts/arrow";
import { arrowPath } from "@/lib/shared/charts/arrow";
import { COLOURS, element } from "@/lib/shared/charts/svg";

/** Where a control takes an item on a risk matrix. */
export interface MatrixMove {
  /** The keys of two different cells. */
  from: string;
  to: string;
  /** The same in words, for those who cannot see the arrow. */
  text: string;
}

/** How far across a cell its arrows start and end. Its contents start at the left. */
export const ARROW_PLACE = 0.7;

export const ARROWS_IN_WORDS =
  "An arrow shows where one control takes an item, by the answers of those who re-rated it.";

/** One for each pair of cells, however many items move between them. */
export function distinctMoves(moves: readonly MatrixMove[]): MatrixMove[] {
  return [...new Map(moves.map((move) => [`${move.from} ${move.to}`, move])).values()];
}

/** For a chart that stands alone. `anchors` has a point in each cell, by its key. */
export function arrowElements(
  moves: readonly MatrixMove[],
  anchors: ReadonlyMap<string, Point>,
): string[] {
  return distinctMoves(moves).flatMap((move) => {
    const from = anchors.get(move.from);
    const to = anchors.get(move.to);
    if (!from || !to) return [];
    return [
      element("circle", { cx: from.x, cy: from.y, r: 3, fill: COLOURS.ink }),
      element("path", {
        d: arrowPath(from, to),
        fill: "none",
        stroke: COLOURS.ink,
        "stroke-width": 1.5,
      }),
    ];
  });
}
