import * as z from "zod/mini";
import type { Section } from "../questions/questionnaire";
import type { Study } from "../study/study-file";
import type { Problem } from "../validation/problem";
import { beliefLinks, beliefLinksModelSchema } from "./belief-links/belief-links";
import type { RatingResult } from "./rating/result";

/** Everything that the rest of Credence may know about a method. */
export interface Method<M, R> {
  /** Faults that the schema cannot see. A model with none can be asked and synthesised. */
  check(model: M): Problem[];
  /** Must not fail on a model that has faults, so that its answers can still be checked. */
  questionnaire(model: M): Section[];
  synthesise(study: Study<M>): R;
}

const METHODS = { "belief-links": beliefLinks };

export const modelSchema = z.discriminatedUnion(
  "method",
  [beliefLinksModelSchema],
  `A model needs a method that this version knows: ${Object.keys(METHODS).join(", ")}.`,
);

export type Model = z.infer<typeof modelSchema>;
export type Result = RatingResult;

export function checkModel(model: Model): Problem[] {
  return METHODS[model.method].check(model);
}

export function questionnaire(model: Model): Section[] {
  return METHODS[model.method].questionnaire(model);
}

/** The study must have passed `readStudy`. */
export function synthesise(study: Study): Result {
  return METHODS[study.model.method].synthesise(study);
}
