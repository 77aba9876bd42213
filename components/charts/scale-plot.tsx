"use client";

import clsx from "clsx";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useTranslator } from "@/components/ui/translator";
import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { type Corners, toCorners } from "@/lib/engine/fuzzy/shape";
import { along, ticks } from "@/lib/shared/charts/axis";
import { placeLabels } from "@/lib/shared/charts/term-labels";

interface ScalePlotProps {
  scale: Scale;
  /** Belief in each term; those above zero stand out. */
  beliefs?: readonly number[];
  /** A colour for each term, for grades. */
  colours?: readonly string[];
  /** Answers drawn over the terms. */
  shapes?: readonly Corners[];
  /** Stretches that no term covers. */
  gaps?: readonly [number, number][];
  /** Controls laid over the plotting area. */
  children?: ReactNode;
}

const LABEL_ROW_PX = 16;

/** A scale's terms, named, with answers drawn over them. */
export function ScalePlot({
  scale,
  beliefs,
  colours,
  shapes = [],
  gaps = [],
  children,
}: ScalePlotProps): ReactNode {
  const t = useTranslator();
  const area = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(280);
  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const measure = (): void => setWidth((previous) => element.clientWidth || previous);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const labels = placeLabels(scale, width);
  const outline = (corners: Corners, top: number): string =>
    corners
      .map((x, corner) => `${along(scale, x)},${corner === 1 || corner === 2 ? top : 100}`)
      .join(" ");
  const isLit = (term: number): boolean => (beliefs?.[term] ?? 0) > 0;
  const line = { vectorEffect: "non-scaling-stroke", strokeLinejoin: "round" } as const;

  return (
    <div className="select-none overflow-x-clip px-3 text-[11px] text-muted leading-4">
      <div
        aria-hidden="true"
        className="relative mb-2"
        style={{ height: (Math.max(...labels.map(({ row }) => row)) + 1) * LABEL_ROW_PX }}
      >
        {scale.terms.map(({ id, name }, term) => {
          const { left, width: size, row } = at(labels, term);
          return (
            <span
              key={id}
              className={clsx(
                "absolute flex justify-center whitespace-nowrap",
                isLit(term) && "font-medium text-accent",
              )}
              style={{ left, width: size, bottom: row * LABEL_ROW_PX }}
            >
              {name}
            </span>
          );
        })}
      </div>
      <div ref={area} className="relative h-24 border-edge border-b">
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="size-full overflow-visible"
          role="img"
          aria-label={t("answering.scaleDrawn", {
            name: scale.name,
            min: t.number(scale.min),
            max: t.number(scale.max),
            words: scale.terms.map(({ name }) => name).join(", "),
          })}
        >
          {scale.terms.map(({ id, shape }, term) => (
            <polygon
              key={id}
              {...line}
              points={outline(toCorners(shape), 8)}
              className={
                isLit(term) ? "fill-accent/10 stroke-accent/60" : "fill-edge/10 stroke-edge/60"
              }
              style={colours && { fill: colours[term], fillOpacity: 0.45, stroke: colours[term] }}
            />
          ))}
          {gaps.map(([from, to]) => (
            <polygon
              key={from}
              {...line}
              points={outline([from, from, to, to], 0)}
              strokeWidth={2}
              className="fill-bad/20 stroke-bad"
            />
          ))}
          {shapes.map((corners, position) => (
            <polygon
              // biome-ignore lint/suspicious/noArrayIndexKey: two experts may give the same shape
              key={position}
              {...line}
              points={outline(corners, 8)}
              strokeWidth={2.5}
              className={clsx(
                "stroke-accent",
                shapes.length > 1 ? "fill-accent/10" : "fill-accent/30",
              )}
            />
          ))}
        </svg>
        {children}
      </div>
      <div aria-hidden="true" className="relative mt-3 h-4 text-xs">
        {ticks(
          scale,
          Math.max(2, Math.min(10, Math.floor(width / (12 + 7 * String(scale.max).length)))),
        ).map((tick) => (
          <span
            key={tick}
            className="absolute -translate-x-1/2"
            style={{ left: `${along(scale, tick)}%` }}
          >
            {t.number(tick)}
          </span>
        ))}
      </div>
    </div>
  );
}
