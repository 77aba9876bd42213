import Link from "next/link";
import type { ReactNode } from "react";
import { AttachmentsButton } from "@/components/methods/shared/attachments/attachments-button";
import { LinkedText } from "@/components/ui/linked-text";
import { type Content, cellText, type GridColumn } from "@/lib/methods/rating/worksheet/cells";
import type { Row } from "@/lib/methods/rating/worksheet/rows";
import { RowControls } from "./control-content";

interface CellDetailProps {
  study: string;
  /** The id of the latest result. */
  result: string | null;
  content: Content;
  row: Row;
  column: GridColumn;
}

/** What a score means: the scale's term of that name or at that point, or else its range. */
function meaningOf({ model }: Content, { kind, id, field }: GridColumn, text: string): string {
  const scored = kind === "score" ? model.parameters.find((other) => other.id === id) : undefined;
  const parameter = field?.kind === "residual" ? field.parameter : scored;
  if (!parameter) return "";
  const term = parameter.terms.find(
    ({ name, shape }) => name === text || (text !== "" && shape[1] === Number(text)),
  );
  if (!term) return `From ${parameter.min} to ${parameter.max}.`;
  return [term.name, term.description].filter(Boolean).join(": ");
}

/** The whole of the cell under the cursor, since a row shows only two lines. */
export function CellDetail({ study, result, content, row, column }: CellDetailProps): ReactNode {
  const { id } = row.item;
  const text = cellText(content, row, column);
  const isRanked = result !== null && Object.hasOwn(content.figures.rows, id);
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
      <p className="min-w-0 flex-[1_1_18rem] whitespace-pre-wrap py-1">
        <span className="font-semibold">{column.heading}: </span>
        <LinkedText text={text} />{" "}
        <span className="text-muted">{meaningOf(content, column, text)}</span>
      </p>
      <AttachmentsButton item={id} name={row.item.name} />
      {isRanked && !content.teamScores && (
        <Link prefetch={false} className="link py-1" href={`/studies/${study}/review/items/${id}`}>
          Experts' answers
        </Link>
      )}
      {isRanked && (
        <Link
          prefetch={false}
          className="link py-1"
          href={`/studies/${study}/results/${result}/${id}`}
        >
          Why this rank
        </Link>
      )}
      <RowControls study={study} content={content} row={row} />
    </div>
  );
}
