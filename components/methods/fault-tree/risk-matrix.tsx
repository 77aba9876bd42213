import type { ReactNode } from "react";
import { MatrixArrows } from "@/components/methods/shared/matrix-arrows";
import { Scroller } from "@/components/ui/card";
import { at } from "@/lib/engine/core/vector";
import type { Risk } from "@/lib/engine/methods/fault-tree/risk-model";
import { chanceText } from "@/lib/engine/notation/frequency";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { cellKey } from "@/lib/methods/fault-tree/results/matrix-moves";
import type { MatrixMove } from "@/lib/methods/shared/appraisal/matrix-moves";
import { inkOn, levelColours } from "@/lib/shared/charts/palette";

/** The likeliest band at the top, and the worst severity at the right. */
export function RiskMatrix({
  risk,
  moves = [],
  children,
}: {
  risk: Risk;
  moves?: MatrixMove[];
  children: (band: Named, rating: Named, level: Named) => ReactNode;
}): ReactNode {
  const { bands, ratings, levels, matrix } = risk;
  const colours = levelColours(levels.map(({ support }) => support));
  return (
    <Scroller label="Bands by severity">
      <MatrixArrows moves={moves}>
        <table
          className="w-full table-fixed border-separate border-spacing-1 text-left text-sm"
          style={{ minWidth: `${6 + 7.5 * ratings.length}rem` }}
        >
          <thead>
            <tr>
              <td className="w-24 sm:w-32" />
              {ratings.map(({ id, name }) => (
                <th key={id} className="px-2 font-medium">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {bands.toReversed().map((band) => (
              <tr key={band.id}>
                <th scope="row" className="font-medium">
                  {band.name}{" "}
                  <span className="block font-normal text-muted text-xs">
                    from {chanceText(band.from)}
                  </span>
                </th>
                {ratings.map((rating) => {
                  const level = Math.max(
                    0,
                    levels.findIndex(({ id }) => id === lookUp(lookUp(matrix, band.id), rating.id)),
                  );
                  return (
                    <td
                      key={rating.id}
                      data-cell={cellKey(band, rating)}
                      className="rounded-lg p-2 align-top"
                      style={{ background: colours[level], color: inkOn(at(colours, level)) }}
                    >
                      {children(band, rating, at(levels, level))}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </MatrixArrows>
    </Scroller>
  );
}
