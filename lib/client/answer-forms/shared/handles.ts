import type { Scale } from "@/lib/engine/fuzzy/scale";
import { readNumber, tidy, writeNumber } from "@/lib/engine/localised/number";
import type { Translator } from "@/lib/shared/i18n/translator";
import { namedSlots, type RatingFields } from "./scale-form";

/** A round step of about a hundredth of the scale. */
export function stepOf({ min, max }: Scale): number {
  return 10 ** Math.floor(Math.log10((max - min) / 50));
}

function onScale(value: number, { min, max }: Scale): number {
  return Math.min(max, Math.max(min, tidy(value)));
}

export function snap(value: number, scale: Scale): number {
  const step = stepOf(scale);
  return onScale(Math.round(value / step) * step, scale);
}

/** Where a corner's handle stands; undefined while its field holds no number on the scale. */
export function handleAt(
  { corners }: RatingFields,
  corner: number,
  { min, max }: Scale,
  t: Translator,
): number | undefined {
  const reading = readNumber(corners[corner] ?? "", t);
  return reading.kind === "number" && reading.value >= min && reading.value <= max
    ? reading.value
    : undefined;
}

/** Moves one corner, pushing its neighbours along so that the points stay in order. */
export function moveHandle(
  fields: RatingFields,
  moved: number,
  to: number,
  scale: Scale,
  t: Translator,
): string[] {
  const value = onScale(to, scale);
  return fields.corners.map((text, corner) => {
    const present = handleAt(fields, corner, scale, t);
    const inTheWay = present !== undefined && (corner < moved ? present > value : present < value);
    return corner === moved || inTheWay ? writeNumber(value, t) : text;
  });
}

/**
 * A tap on the scale: fills the empty fields around that place, or else moves the nearest handle
 * there.
 */
export function tapScale(fields: RatingFields, at: number, scale: Scale, t: Translator): string[] {
  const slots = namedSlots(fields.form).map(({ corner }) => ({
    corner,
    value: handleAt(fields, corner, scale, t),
  }));
  const empty = slots.filter(({ value }) => value === undefined);
  if (empty.length === 0) {
    const distance = ({ corner, value = 0 }: (typeof slots)[number]): number =>
      Math.abs(value - at) + (at > value ? -corner : corner) * 1e-9;
    const [nearest] = slots.sort((one, other) => distance(one) - distance(other));
    return moveHandle(fields, nearest?.corner ?? 1, at, scale, t);
  }
  const tenth = (scale.max - scale.min) / 10;
  const offsets = fields.form === "trapezoid" ? [-1.5, -0.5, 0.5, 1.5] : [-1, 0, 0, 1];
  const corners = [...fields.corners];
  for (const { corner } of empty) {
    const given = (side: number): number[] =>
      slots.flatMap((slot) => (Math.sign(slot.corner - corner) === side ? (slot.value ?? []) : []));
    const wanted = snap(at + tenth * (offsets[corner] ?? 0), scale);
    corners[corner] = writeNumber(Math.min(Math.max(wanted, ...given(-1)), ...given(1)), t);
  }
  return corners;
}
