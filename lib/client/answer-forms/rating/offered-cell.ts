import type { Scale } from "@/lib/engine/fuzzy/scale";
import { type CellReading, readRatingCell } from "@/lib/engine/localised/rating-cell";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import type { Translator } from "@/lib/shared/i18n/translator";
import { isScored } from "../shared/word-span";

export function offerInWords(offered: readonly ScaleForm[], t: Translator): string {
  const forms = offered.map((form) => t(`answering.${form}`));
  return t("answering.onlyForms", { forms: t.list(forms, "disjunction") });
}

/** Reads a cell of the grid, in a form that is on offer or in that of the answer `before`. */
export function readOfferedCell(
  text: string,
  scale: Scale,
  offered: readonly ScaleForm[] | undefined,
  before: Answer | null | undefined,
  t: Translator,
): CellReading {
  const reading = readRatingCell(text, scale, t);
  if (!offered || !reading.ok || !isRealAnswer(reading.answer)) return reading;
  const { answer } = reading;
  if ([...offered, before?.form].includes(answer.form)) return reading;
  // Where scores are asked for, a typed 7 is the score 7.
  if (answer.form === "value" && offered.includes("term") && isScored(scale)) {
    const { points, ...rest } = answer;
    const term = scale.terms.find(({ id }) => id === String(points[0]));
    if (term) return { ok: true, answer: { ...rest, form: "term", term: term.id } };
  }
  return { ok: false, message: offerInWords(offered, t) };
}
