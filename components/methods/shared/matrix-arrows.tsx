"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import {
  ARROW_PLACE,
  distinctMoves,
  type MatrixMove,
} from "@/lib/methods/shared/appraisal/matrix-moves";
import { arrowPath, type Point } from "@/lib/shared/charts/arrow";

function anchorsIn(frame: HTMLElement): Map<string, Point> {
  const origin = frame.getBoundingClientRect();
  const anchors = new Map<string, Point>();
  for (const cell of frame.querySelectorAll<HTMLElement>("[data-cell]")) {
    const { left, top, width, height } = cell.getBoundingClientRect();
    anchors.set(cell.dataset.cell ?? "", {
      x: left + ARROW_PLACE * width - origin.left,
      y: top + height / 2 - origin.top,
    });
  }
  return anchors;
}

interface MatrixArrowsProps {
  moves: MatrixMove[];
  /** A table whose cells have their keys in `data-cell`. */
  children: ReactNode;
}

/** The cells are measured, because a row is as tall as what it holds. */
export function MatrixArrows({ moves, children }: MatrixArrowsProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [anchors, setAnchors] = useState<ReadonlyMap<string, Point>>(new Map());
  useEffect(() => {
    const element = frame.current;
    if (!element || moves.length === 0) return;
    const observer = new ResizeObserver(() => setAnchors(anchorsIn(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [moves]);
  if (moves.length === 0) return children;
  return (
    <div ref={frame} className="relative isolate [&_a]:relative [&_a]:z-10">
      {children}
      <svg
        aria-hidden="true"
        data-testid="matrix-arrows"
        className="pointer-events-none absolute inset-0 size-full overflow-visible"
      >
        {distinctMoves(moves).map((move) => {
          const from = anchors.get(move.from);
          const to = anchors.get(move.to);
          if (!from || !to) return null;
          const path = arrowPath(from, to);
          return (
            <g key={`${move.from} ${move.to}`} fill="none" strokeLinecap="round">
              <path d={path} strokeWidth={4} className="stroke-surface/70" />
              <path d={path} strokeWidth={1.75} className="stroke-ink" />
              <circle cx={from.x} cy={from.y} r={3} className="fill-ink" />
            </g>
          );
        })}
      </svg>
      <ul aria-label="Moves with controls" className="sr-only">
        {moves.map(({ text }, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: names may repeat
          <li key={place}>{text}</li>
        ))}
      </ul>
    </div>
  );
}
