import * as z from "zod/mini";
import { SHAPE_FORMS } from "./answer";

/** The forms in which a rating can be given. A probability takes all but beliefs. */
export const SCALE_FORMS = ["term", ...SHAPE_FORMS, "beliefs"] as const;
export type ScaleForm = (typeof SCALE_FORMS)[number];

/** What experts are offered. It never decides whether an answer is valid. */
export const offeredFormsSchema = z
  .array(z.enum(SCALE_FORMS, `A form is one of ${SCALE_FORMS.join(", ")}.`))
  .check(
    z.refine((forms) => new Set(forms).size === forms.length, "List each form only once."),
    z.refine(
      (forms) => forms.some((form) => form !== "beliefs"),
      "Offer at least a word, a number or a kind of range.",
    ),
  );
