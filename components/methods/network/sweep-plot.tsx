import type { ReactNode } from "react";
import { AxisLabels } from "@/components/charts/chance-plot";
import { GridLines, VerticalLabels } from "@/components/charts/vertical-axis";
import { Disclosure } from "@/components/ui/disclosure";
import { Figures } from "@/components/ui/figures";
import type { SweepPoint } from "@/lib/engine/methods/network/sensitivity";
import { chanceText, spanText } from "@/lib/engine/notation/frequency";
import { linearAxis } from "@/lib/shared/charts/chance-axis";

export function SweepPlot({ points, input }: { points: SweepPoint[]; input: string }): ReactNode {
  const highest = Math.max(0, ...points.map(({ bounds }) => bounds?.safe[1] ?? 0));
  const yAxis = linearAxis(0, Math.min(1, 1.1 * highest) || 1);
  const coordinates = (heightOf: (point: SweepPoint) => number | null | undefined): string[] =>
    points.flatMap((point) => {
      const height = heightOf(point);
      return typeof height === "number"
        ? [`${100 * point.input},${100 - yAxis.place(height)}`]
        : [];
    });
  return (
    <div>
      <div className="space-y-2 pt-2 pr-4 pl-14">
        <div className="relative h-48 border-edge border-b border-l">
          <VerticalLabels ticks={yAxis.ticks} />
          <svg
            viewBox="0 0 100 100"
            preserveAspectRatio="none"
            role="img"
            aria-label={`The posterior against ${input}`}
            className="size-full overflow-visible"
          >
            <GridLines ticks={yAxis.ticks} />
            <polygon
              points={[
                ...coordinates(({ bounds }) => bounds?.safe[0]),
                ...coordinates(({ bounds }) => bounds?.safe[1]).reverse(),
              ].join(" ")}
              className="fill-accent/25"
            />
            <polyline
              points={coordinates(({ point }) => point).join(" ")}
              vectorEffect="non-scaling-stroke"
              className="fill-none stroke-2 stroke-accent"
            />
          </svg>
        </div>
        <AxisLabels axis={linearAxis()} />
        <p className="text-center text-muted text-xs">{input}</p>
      </div>
      {points.some(({ bounds }) => bounds?.exact === false) && (
        <p className="text-sm text-warn">Part of the band is a safe range, not proven exact.</p>
      )}
      <Disclosure label="Show the sweep's numbers">
        <Figures
          headings={["Input", "Posterior", "Tight range"]}
          rows={points.map(({ input: value, point, bounds }) => [
            chanceText(value),
            point === null ? "–" : chanceText(point),
            bounds ? `${spanText(...bounds.safe)}${bounds.exact ? "" : " (safe)"}` : "–",
          ])}
        />
      </Disclosure>
    </div>
  );
}
