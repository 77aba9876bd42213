import type { ReactNode } from "react";
import { GridLines, VerticalLabels } from "@/components/charts/vertical-axis";
import { type SpendPlot as Plot, SPEND_TITLE } from "@/lib/methods/shared/appraisal/spend-plot";

/** With more, the dots would hide the line. */
const MAX_DOTS = 40;
const DOT = "absolute -translate-x-1/2 translate-y-1/2 rounded-full";

export function SpendPlot({ plot, budget }: { plot: Plot; budget: number }): ReactNode {
  const { riskTicks, spendTicks, spots, steps } = plot;
  const chosen = plot.spotFor(budget);
  return (
    <div role="img" aria-label={`${SPEND_TITLE}. The same figures are in the table of sets.`}>
      <p className="mb-3 text-muted text-xs">{plot.riskLabel}</p>
      <div className="space-y-2 pr-4 pl-14">
        <div className="relative h-44 border-edge border-b border-l">
          <VerticalLabels ticks={riskTicks} />
          <svg
            viewBox="0 0 100 100"
            preserveAspectRatio="none"
            aria-hidden="true"
            className="size-full overflow-visible"
          >
            <GridLines ticks={riskTicks} />
            <path
              d={`M${chosen.x} 0V100`}
              vectorEffect="non-scaling-stroke"
              strokeDasharray="4 3"
              className="stroke-ink"
            />
            <polyline
              points={steps.map(({ x, y }) => `${x},${100 - y}`).join(" ")}
              vectorEffect="non-scaling-stroke"
              className="fill-none stroke-2 stroke-accent"
            />
          </svg>
          {spots.length <= MAX_DOTS &&
            spots.map(({ x, y }) => (
              <span
                key={`${x} ${y}`}
                className={`${DOT} size-2 bg-accent`}
                style={{ left: `${x}%`, bottom: `${y}%` }}
              />
            ))}
          <span
            className={`${DOT} size-3.5 border-2 border-ink bg-surface`}
            style={{ left: `${chosen.x}%`, bottom: `${chosen.y}%` }}
          />
        </div>
        <div className="relative h-4 text-muted text-xs">
          {spendTicks.map(({ place, label }) => (
            <span key={place} className="absolute -translate-x-1/2" style={{ left: `${place}%` }}>
              {label}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}
