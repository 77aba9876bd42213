import { TriangleAlert } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { MatrixArrows } from "@/components/methods/shared/matrix-arrows";
import { Card, Scroller } from "@/components/ui/card";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { type ColouredLevel, levelIn, levelsOf } from "@/lib/methods/rating/results/levels";
import {
  type MatrixCell,
  matrixInWords,
  priorityMatrix,
} from "@/lib/methods/rating/results/matrix";
import { matrixMoves } from "@/lib/methods/rating/results/matrix-moves";
import { ARROWS_IN_WORDS } from "@/lib/methods/shared/appraisal/matrix-moves";
import { SEVERE_FLAG, withFlag } from "@/lib/methods/shared/severe";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { list } from "@/lib/shared/text";
import { LevelSwatch } from "./priority-parts";

const MAX_CHIPS = 4;
const CHIP =
  "inline-flex h-6 min-w-6 items-center justify-center gap-0.5 rounded-md border border-ink/40 px-1 font-semibold text-xs";
const MARK = <TriangleAlert aria-hidden="true" className="size-3" />;

/** A stripe for each level that the cell can give. */
function backgroundOf({ levels }: MatrixCell): string {
  const stops = levels.map(({ fill, from, share }) => {
    const ends = [from, from + share].map((end) => `${(100 * end).toFixed(1)}%`);
    return `color-mix(in srgb, ${fill} 35%, transparent) ${ends.join(" ")}`;
  });
  return `linear-gradient(to right, ${stops.join(", ")})`;
}

interface CellProps {
  cell: MatrixCell;
  levels: ColouredLevel[];
  /** The result's own address. */
  link: string;
}

function Cell({ cell, levels, link }: CellProps): ReactNode {
  const { items } = cell;
  const shown = items.length > MAX_CHIPS ? items.slice(0, MAX_CHIPS - 1) : items;
  const rest = items.slice(shown.length);
  const hidesSevere = rest.some(({ estimate }) => estimate.severe);
  const given = list(
    cell.levels.map(({ name }) => name),
    levels.length,
    "disjunction",
  );
  return (
    <td
      title={given}
      data-cell={cell.key}
      className="h-8 rounded border border-edge/60 p-1"
      style={{ background: backgroundOf(cell) }}
    >
      <span className="sr-only">{given}</span>
      <div className="flex flex-wrap gap-1">
        {shown.map(({ item, label, estimate }) => {
          const level = levelIn(levels, estimate);
          const name = `Rank ${estimate.rank}, ${level?.name}: ${withFlag(label, estimate.severe)}`;
          return (
            <Link
              key={item.id}
              href={`${link}/${item.id}`}
              prefetch={false}
              title={name}
              aria-label={name}
              className={CHIP}
              style={{ background: level?.fill, color: level?.ink }}
            >
              {estimate.severe && MARK}
              {estimate.rank}
            </Link>
          );
        })}
        {rest.length > 0 && (
          <Link
            href={`?cell=${cell.key}#ranking`}
            prefetch={false}
            aria-label={withFlag(`+${rest.length} more`, hidesSevere)}
            className={`${CHIP} bg-surface`}
          >
            {hidesSevere && MARK}+{rest.length}
          </Link>
        )}
      </div>
    </td>
  );
}

interface MatrixCardProps {
  stored: StoredResult<RatingModel>;
  ranked: ItemRow[];
}

export function MatrixCard({ stored, ranked }: MatrixCardProps): ReactNode {
  const { model, link } = stored;
  const matrix = priorityMatrix(model, ranked);
  if (!matrix) return null;
  const { up, across, columnNames, rows } = matrix;
  const levels = levelsOf(model);
  const moves = matrixMoves(stored, matrix);
  return (
    <Card title="Priority matrix" hint={matrixInWords(matrix)}>
      <ul
        aria-label="Priority levels"
        className="flex flex-wrap gap-x-4 gap-y-1 text-muted text-xs"
      >
        {levels.map(({ id, name, fill }) => (
          <li key={id} className="flex items-center gap-1.5">
            <LevelSwatch fill={fill} />
            {name}
          </li>
        ))}
        {ranked.some(({ estimate }) => estimate.severe) && (
          <li className="flex items-center gap-1.5">
            {MARK}
            {SEVERE_FLAG}
          </li>
        )}
      </ul>
      <Scroller label="Items on the matrix">
        <MatrixArrows moves={moves}>
          <table
            className="w-full table-fixed border-separate border-spacing-1 text-xs"
            style={{ minWidth: `${7 + 4.75 * columnNames.length}rem` }}
          >
            <colgroup>
              <col className="w-28 sm:w-36" />
            </colgroup>
            <thead>
              {across && (
                <tr>
                  <td />
                  <th colSpan={columnNames.length} className="font-semibold max-sm:text-left">
                    {across.name}
                  </th>
                </tr>
              )}
              <tr className="align-bottom">
                <th className="text-left font-semibold">{up.name}</th>
                {columnNames.map((name, column) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: a term may have any name
                  <th key={column} scope="col" className="font-normal text-muted">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ term, cells }) => (
                <tr key={term.id}>
                  <th scope="row" className="pr-2 text-left font-normal text-muted">
                    {term.name}
                  </th>
                  {cells.map((cell) => (
                    <Cell key={cell.key} cell={cell} levels={levels} link={link} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </MatrixArrows>
      </Scroller>
      {moves.length > 0 && <p className="hint">{ARROWS_IN_WORDS}</p>}
    </Card>
  );
}
