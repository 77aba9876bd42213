import type { ReactNode } from "react";

interface VerticalAxisProps {
  /** Places are per cent of the plot's height, from its foot. */
  ticks: readonly { place: number; label: string }[];
}

/** Stands to the left of the positioned box that holds it. */
export function VerticalLabels({ ticks }: VerticalAxisProps): ReactNode {
  return ticks.map(({ place, label }) => (
    <span
      key={place}
      aria-hidden="true"
      className="absolute right-full translate-y-1/2 pr-2 text-muted text-xs"
      style={{ bottom: `${place}%` }}
    >
      {label}
    </span>
  ));
}

/** A level line at each tick, for an SVG whose view box is 100 by 100. */
export function GridLines({ ticks }: VerticalAxisProps): ReactNode {
  return (
    <path
      d={ticks.map(({ place }) => `M0 ${100 - place}H100`).join("")}
      vectorEffect="non-scaling-stroke"
      className="stroke-line"
    />
  );
}
