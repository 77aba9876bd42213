import clsx from "clsx";
import type { ReactNode } from "react";
import {
  clusterCentres,
  type Label,
  type Mark,
  type VoteAxis,
} from "@/lib/shared/charts/vote-plot";

/** In per cent of the axis: about the width of a count on a phone. */
const MIN_COUNT_GAP = 8;
const LINE = { vectorEffect: "non-scaling-stroke", strokeLinejoin: "round" } as const;

function outlinesOf(marks: readonly Mark[]): string[] {
  return [...new Set(marks.map(({ outline }) => outline))];
}

/** Equal shapes hide each other, so this says how many answers are centred where. */
function Counts({ marks, isEarlier }: { marks: readonly Mark[]; isEarlier?: boolean }): ReactNode {
  const centres = marks.map(({ centre }) => centre);
  return (
    <div className="relative mt-[0.15em] h-[1.3em]">
      {clusterCentres(centres, MIN_COUNT_GAP).map(({ place, count }) => (
        <span
          key={place}
          className={clsx(
            "absolute grid h-[1.6em] min-w-[1.6em] -translate-x-1/2 place-items-center rounded-full border font-semibold text-[0.8em] leading-none",
            isEarlier
              ? "border-edge border-dashed text-muted"
              : "border-accent bg-accent text-on-accent",
          )}
          style={{ left: `${place}%` }}
        >
          {count}
        </span>
      ))}
    </div>
  );
}

function Words({ words }: { words: readonly Label[] }): ReactNode {
  const isEnd = (position: number): boolean => position === 0 || position === words.length - 1;
  return (
    <div className="relative flex justify-between gap-[1em] text-[0.7em] text-muted leading-tight">
      {words.map(({ text, place }, position) => (
        <span
          key={`${place} ${text}`}
          className={
            isEnd(position)
              ? "truncate first:-ml-[1.4em] last:-mr-[1.4em]"
              : "absolute -translate-x-1/2 whitespace-nowrap"
          }
          style={isEnd(position) ? undefined : { left: `${place}%` }}
        >
          {text}
        </span>
      ))}
    </div>
  );
}

interface VotePlotProps {
  /** The answers in words, for those who cannot see them. */
  label: string;
  axis: VoteAxis;
  marks: readonly Mark[];
  earlier: readonly Mark[];
  agreed?: Mark;
  /** The reader's, on their own phone. */
  own?: Mark;
}

/** Everyone's answers to one question. It is sized in em, so it grows with the text around it. */
export function VotePlot({ label, axis, marks, earlier, agreed, own }: VotePlotProps): ReactNode {
  const outlines = outlinesOf(marks);
  const isCrowded = outlines.length > 12;
  return (
    <div role="img" aria-label={label} className="select-none px-[1em]">
      <Words words={axis.words} />
      <svg
        aria-hidden="true"
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        className="mt-[0.2em] h-(--plot-height,4em) w-full overflow-visible border-edge border-b"
      >
        <path
          {...LINE}
          d={axis.ticks.map(({ place }) => `M${place} 0V100`).join("")}
          className="stroke-line"
        />
        {outlinesOf(earlier).map((points) => (
          <polygon
            key={points}
            {...LINE}
            points={points}
            strokeWidth="0.08em"
            strokeDasharray="5 4"
            opacity={isCrowded ? 0.3 : 1}
            className="fill-none stroke-edge"
          />
        ))}
        {outlines.map((points) => (
          <polygon
            key={points}
            {...LINE}
            points={points}
            strokeWidth={isCrowded ? "0.06em" : "0.14em"}
            strokeOpacity={isCrowded ? 0.5 : 1}
            fillOpacity={Math.min(0.2, 1 / outlines.length)}
            className="fill-accent stroke-accent"
          />
        ))}
        {agreed && (
          <polygon
            {...LINE}
            points={agreed.outline}
            strokeWidth="0.25em"
            className="fill-none stroke-ink"
          />
        )}
        {own && (
          <polygon
            {...LINE}
            points={own.outline}
            strokeWidth="0.16em"
            fillOpacity={0.25}
            className="fill-warn stroke-warn"
          />
        )}
      </svg>
      <div className="relative h-[1.5em] text-[0.7em] text-muted empty:hidden">
        {axis.ticks.map(({ place, text }) => (
          <span key={place} className="absolute -translate-x-1/2" style={{ left: `${place}%` }}>
            {text}
          </span>
        ))}
      </div>
      <Counts marks={marks} />
      {earlier.length > 0 && <Counts marks={earlier} isEarlier />}
    </div>
  );
}
