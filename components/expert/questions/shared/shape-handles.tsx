import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import { useTranslator } from "@/components/ui/translator";
import { handleAt, moveHandle, snap, stepOf } from "@/lib/client/answer-forms/shared/handles";
import { type RatingFields, slotsOf } from "@/lib/client/answer-forms/shared/scale-form";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { along } from "@/lib/shared/charts/axis";

interface ShapeHandlesProps {
  scale: Scale;
  fields: RatingFields;
  /** What a screen reader says of a corner, where not its number. */
  textAt?: (corner: number) => string;
  onMove: (corners: string[]) => void;
  onTap: (value: number) => void;
}

const STEPS_BY_KEY: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: 1e4,
  Home: -1e4,
};

/**
 * Lies over a scale's plot. Only the handles hold a finger, so the page still scrolls from anywhere
 * else.
 */
export function ShapeHandles({
  scale,
  fields,
  textAt,
  onMove,
  onTap,
}: ShapeHandlesProps): ReactNode {
  const t = useTranslator();
  const area = useRef<HTMLDivElement>(null);
  /** How far from the handle's centre it was grabbed, so that it does not jump under the finger. */
  const grip = useRef(0);
  const valueAt = (clientX: number): number => {
    const { left = 0, width = 1 } = area.current?.getBoundingClientRect() ?? {};
    return snap(scale.min + ((clientX - left) / width) * (scale.max - scale.min), scale);
  };
  const grab = ({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    grip.current = clientX - (left + width / 2);
    currentTarget.setPointerCapture(pointerId);
  };
  const press = (event: KeyboardEvent, corner: number, value: number): void => {
    const steps = STEPS_BY_KEY[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    onMove(moveHandle(fields, corner, value + steps * stepOf(scale), scale, t));
  };

  return (
    <>
      {/* A shortcut for pointers; the fields below do the same by keyboard. */}
      <div
        ref={area}
        aria-hidden="true"
        data-testid="scale-area"
        className="absolute inset-0 cursor-crosshair"
        onClick={(event) => onTap(valueAt(event.clientX))}
      />
      {slotsOf(fields.form, t).map(({ corner, label }) => {
        const value = handleAt(fields, corner, scale, t);
        if (value === undefined) return null;
        return (
          <div
            key={corner}
            role="slider"
            tabIndex={0}
            aria-label={label}
            aria-valuemin={scale.min}
            aria-valuemax={scale.max}
            aria-valuenow={value}
            aria-valuetext={textAt?.(corner)}
            className="absolute grid size-11 -translate-1/2 cursor-grab touch-none place-items-center rounded-full -outline-offset-8 active:cursor-grabbing"
            style={{
              left: `${along(scale, value)}%`,
              top: corner === 1 || corner === 2 ? "8%" : "100%",
            }}
            onPointerDown={grab}
            onPointerMove={(event) => {
              const to = valueAt(event.clientX - grip.current);
              if (event.currentTarget.hasPointerCapture(event.pointerId) && to !== value)
                onMove(moveHandle(fields, corner, to, scale, t));
            }}
            onKeyDown={(event) => press(event, corner, value)}
          >
            <span className="size-5 rounded-full border-[3px] border-accent bg-surface shadow" />
          </div>
        );
      })}
    </>
  );
}
