import type { ReactNode } from "react";
import { Scroller } from "@/components/ui/card";
import { TextLink } from "@/components/ui/text-link";
import type { Ranking } from "@/lib/engine/analysis/ranker";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { distinctlyNamed } from "@/lib/engine/methods/rating/tree";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { indexText } from "@/lib/wording/text";

export interface RankColumn {
  id: string;
  label: string;
  ranking: Ranking;
  /** The scale of its indices; absent for scores of another kind. */
  outcome?: Scale;
  /** The address of the kept result that it is, so that each index leads to its trace. */
  link?: string;
  noteFor?: (item: string) => string | undefined;
}

interface RankTableProps {
  label: string;
  items: readonly Named[];
  columns: RankColumn[];
  /** What each column's moves are measured from. The rows follow the first column, or with "previous" the last. */
  against?: "first" | "previous";
  most?: number;
}

function Move({ from, to }: { from: number | null | undefined; to: number }): ReactNode {
  if (typeof from !== "number" || from === to) return null;
  return (
    <span className="rounded bg-warn-soft px-1 font-medium text-warn text-xs">
      <span aria-hidden="true">{to < from ? "▲" : "▼"}</span>
      <span className="sr-only">{to < from ? "up " : "down "}</span>
      {Math.abs(from - to)}
    </span>
  );
}

/** Several rankings of the same items side by side, with the ranks that differ marked. */
export function RankTable({ label, items, columns, against = "first", most = 25 }: RankTableProps): ReactNode {
  const leading = columns.at(against === "first" ? 0 : -1)?.ranking;
  const rankIn = (ranking: Ranking | undefined, id: string): number => lookUp(ranking, id)?.rank ?? items.length + 1;
  const ranked = distinctlyNamed([...new Map(items.map((item) => [item.id, item])).values()]).filter(({ id }) =>
    columns.some(({ ranking }) => lookUp(ranking, id)),
  );
  // An item that is near the top anywhere is shown, however low it is in the leading column.
  const rows = ranked
    .sort((one, other) => rankIn(leading, one.id) - rankIn(leading, other.id))
    .filter(({ id }, place) => place < most || columns.some(({ ranking }) => rankIn(ranking, id) <= 3));

  return (
    <Scroller label={label}>
      <table className="figures">
        <thead>
          <tr>
            <th>Item</th>
            {columns.map((column) => (
              <th key={column.id}>{column.label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, name }) => (
            <tr key={id}>
              <th scope="row" className="min-w-36">
                {name}
              </th>
              {columns.map(({ id: column, ranking, outcome, link, noteFor }, position) => {
                const { rank = null, index = null } = lookUp(ranking, id) ?? {};
                const base = columns[against === "first" ? 0 : position - 1];
                return (
                  <td key={column} className="whitespace-nowrap">
                    {rank === null || index === null ? (
                      <span className="text-muted">{lookUp(ranking, id) ? "Not assessed" : "–"}</span>
                    ) : (
                      <span className="flex items-center gap-2">
                        <b className="font-semibold">{rank}</b>
                        <span className="text-muted text-xs">
                          {link && outcome ? (
                            <TextLink href={`${link}/${id}`} className="inline-block py-1">
                              {indexText(index, outcome)}
                            </TextLink>
                          ) : outcome ? (
                            indexText(index, outcome)
                          ) : (
                            Number(index.toPrecision(4))
                          )}
                        </span>
                        <Move from={lookUp(base?.ranking, id)?.rank} to={rank} />
                      </span>
                    )}
                    {noteFor && <span className="text-muted text-xs">{noteFor(id)}</span>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length < ranked.length && (
        <p className="hint mt-2">
          The top {rows.length} of {ranked.length.toLocaleString("en")} items.
        </p>
      )}
    </Scroller>
  );
}
