import { at } from "@/lib/engine/core/vector";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import { centroid, toCorners } from "@/lib/engine/fuzzy/shape";
import { readNumber, tidy, writeNumber } from "@/lib/engine/localised/number";
import { type Answer, isShape, SHAPE_FORMS, type ShapeForm } from "@/lib/engine/questions/answer";
import type { Entry } from "@/lib/engine/questions/progress";
import { spread } from "@/lib/engine/questions/spread";
import type { Translator } from "@/lib/shared/i18n/translator";

/**
 * A rating's fields as typed. Every form's fields stay, so that changing form and back loses
 * nothing.
 */
export type RatingFields = {
  form: Exclude<Answer["form"], "ratio" | "quantiles"> | "";
  /** The four corners; each form uses some of them. */
  corners: string[];
  term: string;
  /** Per cent, in the order of the scale's terms. */
  shares: string[];
  /** Per cent. */
  confidence: number;
  rationale: string;
};

export interface Slot {
  corner: number;
  label: string;
}

const LOWEST = { corner: 0, name: "lowest" } as const;
const HIGHEST = { corner: 3, name: "highest" } as const;

/** The corners that each form uses, and the names of their labels' messages. */
const SLOTS = {
  value: [{ corner: 1, name: "yourNumber" }],
  interval: [LOWEST, HIGHEST],
  triangle: [LOWEST, { corner: 1, name: "likely" }, HIGHEST],
  trapezoid: [LOWEST, { corner: 1, name: "likelyFrom" }, { corner: 2, name: "likelyTo" }, HIGHEST],
} as const;

type NamedSlot = (typeof SLOTS)[ShapeForm][number];

export function isShapeForm(form: string): form is ShapeForm {
  return SHAPE_FORMS.some((shape) => shape === form);
}

export function namedSlots(form: string): readonly NamedSlot[] {
  return isShapeForm(form) ? SLOTS[form] : [];
}

export function slotsOf(form: string, t: Translator): Slot[] {
  return namedSlots(form).map(({ corner, name }) => ({ corner, label: t(`answering.${name}`) }));
}

/** NaN unless the text is plainly one number. */
export function numberIn(text: string, t: Translator): number {
  const reading = readNumber(text, t);
  return reading.kind === "number" ? reading.value : Number.NaN;
}

export function ratingFields(entry: Entry | undefined, scale: Scale, t: Translator): RatingFields {
  const answer = entry?.answer;
  const corners = ["", "", "", ""];
  if (answer && "points" in answer) {
    for (const [position, { corner }] of namedSlots(answer.form).entries())
      corners[corner] = writeNumber(at(answer.points, position), t);
  }
  const beliefs = answer?.form === "beliefs" ? spread(answer, scale) : scale.terms.map(() => 0);
  return {
    form: !answer || answer.form === "ratio" || answer.form === "quantiles" ? "" : answer.form,
    corners,
    term: answer?.form === "term" ? answer.term : "",
    shares: beliefs.map((belief) => (belief > 0 ? writeNumber(tidy(belief * 100), t) : "")),
    confidence: tidy(((answer && "confidence" in answer && answer.confidence) || 1) * 100),
    rationale: entry?.rationale ?? "",
  };
}

/** The texts of the four corner fields for a shape that starts out as this term. */
export function cornersOfTerm({ shape }: Term, form: ShapeForm, t: Translator): string[] {
  const [a, b, c, d] = toCorners(shape);
  const middle = tidy((b + c) / 2);
  return (form === "trapezoid" ? [a, b, c, d] : [a, middle, undefined, d]).map((point) =>
    point === undefined ? "" : writeNumber(point, t),
  );
}

/**
 * Carries over to the new form what the present answer says. It invents no range that the expert
 * did not give.
 */
export function changeForm(
  fields: RatingFields,
  form: RatingFields["form"],
  present: Answer | null,
  scale: Scale,
  t: Translator,
): RatingFields {
  const next = { ...fields, form };
  const beliefs = spread(present ?? undefined, scale);
  // A wide shape matches several terms fully, so its centre chooses among them.
  const fit = isShape(present)
    ? spread({ form: "value", points: [centroid(toCorners(present.points))] }, scale)
    : beliefs;
  const best = scale.terms[fit.some((share) => share > 0) ? fit.indexOf(Math.max(...fit)) : -1];
  if (form === "term" && best) next.term = best.id;
  if (form === "beliefs" && best && fields.shares.every((share) => share === "")) {
    next.shares = beliefs.map((belief) =>
      belief >= 0.01 ? String(Math.floor(tidy(belief * 100))) : "",
    );
  }
  if (isShapeForm(form) && best && fields.corners.every((corner) => corner === "")) {
    next.corners = cornersOfTerm(best, form, t);
  } else if (form === "trapezoid" && fields.form !== "trapezoid") {
    const [a = "", b = "", c = "", d = ""] = fields.corners;
    const keepsOrder = numberIn(c, t) >= numberIn(b, t);
    next.corners =
      b === "" && fields.form === "interval" ? [a, a, d, d] : [a, b, keepsOrder ? c : b, d];
  } else if (form === "value" || form === "triangle") {
    // A most likely band becomes its middle.
    const [a = "", b = "", c = "", d = ""] = fields.corners;
    const from = readNumber(b, t);
    const to = readNumber(c, t);
    if (from.kind === "number" && to.kind === "number")
      next.corners = [a, writeNumber(tidy((from.value + to.value) / 2), t), "", d];
  }
  return next;
}

/** Marks an issue that is only a field not yet filled, which is a prompt and not a mistake. */
export const UNFILLED = "unfilled";

/** What was typed, for a download of unfinished work. */
export function ratingFieldsInWords(
  { form, corners, shares }: RatingFields,
  { terms }: Scale,
  t: Translator,
): string {
  const typed =
    form === "beliefs"
      ? terms.flatMap(({ name }, position) =>
          shares[position] ? [`${name} ${shares[position]}%`] : [],
        )
      : slotsOf(form, t).map(
          ({ corner, label }) => `${label.toLowerCase()} ${corners[corner] || "…"}`,
        );
  return typed.join(", ") || t("answering.nothingChosen");
}
