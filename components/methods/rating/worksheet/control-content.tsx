import Link from "next/link";
import type { ReactNode } from "react";
import {
  type Content,
  changeText,
  controlRow,
  type GridColumn,
  lowestAfterText,
} from "@/lib/methods/rating/worksheet/cells";
import {
  controlsOn,
  detailText,
  movedScore,
} from "@/lib/methods/rating/worksheet/controls/control-cells";
import type { Row } from "@/lib/methods/rating/worksheet/rows";
import { count } from "@/lib/shared/text";

interface RowProps {
  content: Content;
  row: Row;
}

/** A residual score that moves shows where it came from, and one that stays is muted. */
export function ControlCellContent({
  content,
  row,
  column,
  text,
}: RowProps & { column: GridColumn; text: string }): ReactNode {
  const { field } = column;
  const [control, another] = controlsOn(content.model, row.item.id);
  if (another) {
    return text.split("\n", 2).map((line) => (
      <span key={line} className="block truncate">
        {line}
      </span>
    ));
  }
  if (!control || field?.kind !== "residual") return <span className="line-clamp-2">{text}</span>;
  const scores = controlRow(content, row);
  const present = scores.present(field.parameter.id);
  const moves = movedScore(scores, control, field.parameter) !== "" && text !== present;
  return (
    <span className="line-clamp-2 text-muted">
      {moves && present && `${present} → `}
      <span className={moves ? "font-semibold text-ink" : undefined}>{text}</span>
    </span>
  );
}

/** Stays in view under the row's figure while the controls' own columns are scrolled away. */
export function LowestAfter({ content, row }: RowProps): ReactNode {
  const text = lowestAfterText(content, row);
  if (!text) return null;
  return (
    <span className="block text-muted text-xs">
      <span className="sr-only">, with a control </span>→ {text}
    </span>
  );
}

/** The controls of the row that has the cursor. */
export function RowControls({ study, content, row }: RowProps & { study: string }): ReactNode {
  const controls = controlsOn(content.model, row.item.id);
  if (controls.length === 0) return null;
  return (
    <ul aria-label="Controls of this row" className="w-full">
      {controls.map((control) => {
        const others = control.affects.length - 1;
        const facts = [
          detailText(control, "status"),
          changeText(content, row, control.id),
          others > 0 && `also on ${count(others, "other row")}`,
        ];
        return (
          <li key={control.id} className="py-1">
            <Link prefetch={false} className="link" href={`/studies/${study}/controls`}>
              {control.name}
            </Link>{" "}
            <span className="text-muted">{facts.filter(Boolean).join(" · ")}</span>
          </li>
        );
      })}
    </ul>
  );
}
