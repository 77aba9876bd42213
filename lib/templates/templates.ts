import type { Model } from "@/lib/engine/methods/methods";
import type { TemplateId } from "@/lib/studies/forms";
import { FMEA_MODEL } from "./fmea";
import { SAFETY_MODEL } from "./safety";

export interface Template {
  name: string;
  summary: string;
  model: Model;
}

export const TEMPLATES: Record<TemplateId, Template> = {
  safety: {
    name: "Safety assessment",
    summary:
      "Failure likelihood, consequence severity and consequence probability, each from 0 to 10. The experts compare how much each matters.",
    model: SAFETY_MODEL,
  },
  fmea: {
    name: "Classic FMEA",
    summary: "Occurrence, severity and detection, each from 1 to 10, with equal weights.",
    model: FMEA_MODEL,
  },
};
