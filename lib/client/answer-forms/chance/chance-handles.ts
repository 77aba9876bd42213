import { namedSlots, numberIn } from "@/lib/client/answer-forms/shared/scale-form";
import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { tidy, writeNumber } from "@/lib/engine/localised/number";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import type { ChanceAxis } from "@/lib/shared/charts/chance-axis";
import type { Translator } from "@/lib/shared/i18n/translator";
import { type ChanceFields, chancesIn, writeField } from "./chance-form";

// The handles of a rating move along a plain scale, so a probability lends them its places on its
// axis.

export const PLACES: Scale = { id: "places", name: "", min: 0, max: 100, terms: [] };

export function toPlaces(
  fields: ChanceFields,
  question: ChanceQuestion,
  axis: ChanceAxis,
  t: Translator,
): ChanceFields {
  return {
    ...fields,
    corners: chancesIn(fields, question, t).map((chance) =>
      chance === undefined ? "" : writeNumber(axis.place(chance), t),
    ),
  };
}

/**
 * The fields' texts once the handles stand at these places. Those that have not moved keep what was
 * typed.
 */
export function fromPlaces(
  places: string[],
  fields: ChanceFields,
  question: ChanceQuestion,
  axis: ChanceAxis,
  t: Translator,
): string[] {
  const before = toPlaces(fields, question, axis, t).corners;
  const chances = chancesIn(fields, question, t);
  const still = namedSlots(fields.form).filter(({ corner }) => places[corner] === before[corner]);
  return places.map((place, moved) => {
    if (place === before[moved]) return at(fields.corners, moved);
    const exact = axis.valueAt(numberIn(place, t));
    const round = axis.isLog ? Number(exact.toPrecision(2)) : tidy(Math.round(100 * exact) / 100);
    // Rounding must not carry it past a neighbour.
    const beside = (side: number): number[] =>
      still.flatMap(({ corner }) =>
        Math.sign(corner - moved) === side ? (chances[corner] ?? []) : [],
      );
    return writeField(
      Math.min(Math.max(round, ...beside(-1)), ...beside(1)),
      fields.unit,
      question,
      t,
    );
  });
}
