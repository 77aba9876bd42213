import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import {
  type Content,
  cellText,
  figuresIn,
  type GridColumn,
  spreadText,
} from "@/lib/methods/rating/worksheet/cells";
import type { Row } from "@/lib/methods/rating/worksheet/rows";
import { inkOn } from "@/lib/shared/charts/palette";
import { ControlCellContent, LowestAfter } from "./control-content";

interface CellContentProps {
  content: Content;
  row: Row;
  column: GridColumn;
}

/** Two lines show no more than this, and a text can run to pages. */
const MAX_SHOWN_LENGTH = 200;

export function CellContent({ content, row, column }: CellContentProps): ReactNode {
  const text = cellText(content, row, column).slice(0, MAX_SHOWN_LENGTH);
  const figures = figuresIn(content, row);
  if (column.kind === "priority" && text) {
    const colour = content.figures.colours[figures?.level ?? 0] ?? "";
    return (
      <span
        className="line-clamp-2 rounded-md px-1.5 py-0.5 text-center font-medium text-xs"
        style={{ background: colour, color: inkOn(colour) }}
      >
        {text}
      </span>
    );
  }
  if (column.kind === "control" || column.kind === "change")
    return <ControlCellContent content={content} row={row} column={column} text={text} />;
  const spread = spreadText(content, row, column);
  return (
    <span className="line-clamp-2">
      {column.kind === "name" && figures?.severe && (
        <span className="mr-1 inline-flex items-center gap-0.5 rounded bg-bad-soft px-1 text-bad text-xs">
          <TriangleAlert className="size-3" />
          Severe
        </span>
      )}
      {text}
      {column.kind === (hasRpn(content.model) ? "rpn" : "index") && (
        <LowestAfter content={content} row={row} />
      )}
      {spread && (
        <span className="block text-muted text-xs">
          <span className="sr-only">, experts from </span>
          {spread}
        </span>
      )}
    </span>
  );
}
