import type { ScaleForm } from "@/lib/engine/questions/offered-forms";

/** The forms of an answer, as the facilitator's screens and the history call them. */
export const FORM_NAMES: Record<ScaleForm, string> = {
  term: "A word or score",
  value: "One number",
  interval: "A range",
  triangle: "Best guess + range",
  trapezoid: "Likely + full range",
  beliefs: "Belief shared over several words",
};
