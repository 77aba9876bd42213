import * as z from "zod/mini";
import type { Ranker } from "../analysis/ranker";
import type { Seed } from "../panel/weighting";
import type { Section } from "../questions/questionnaire";
import { seedSections } from "../questions/seeds";
import type { Study } from "../study/study-file";
import type { Problem } from "../validation/problem";
import { beliefLinks } from "./belief-links/belief-links";
import { beliefRules } from "./belief-rules/belief-rules";
import { mamdani } from "./mamdani/mamdani";
import { ratingModelSchema } from "./rating/model";
import type { RatingResult } from "./rating/result";

/** Everything that the rest of Credence may know about a method. */
export interface Method<M, R> {
  /** Faults that the schema cannot see. A model with none can be asked and synthesised. */
  check(model: M): Problem[];
  /** Must not fail on a model that has faults, so that its answers can still be checked. */
  questionnaire(model: M): Section[];
  synthesise(study: Study<M>): R;
  ranker(study: Study<M>): Ranker;
}

const METHODS = { "belief-links": beliefLinks, "belief-rules": beliefRules, mamdani };

export const METHOD_NAMES: Record<keyof typeof METHODS, string> = {
  "belief-links": "Belief links",
  "belief-rules": "Belief rules",
  mamdani: "Mamdani rules",
};

export const modelSchema = z.discriminatedUnion(
  "method",
  [ratingModelSchema],
  `A model needs a method that this version knows: ${Object.keys(METHODS).join(", ")}.`,
);

export type Model = z.infer<typeof modelSchema>;
export type Result = RatingResult;

export function checkModel(model: Model): Problem[] {
  return METHODS[model.method].check(model);
}

/** The model's questions, then any calibration questions. */
export function questionnaire(model: Model, seeds?: readonly Seed[]): Section[] {
  return [...METHODS[model.method].questionnaire(model), ...seedSections(seeds)];
}

/** The study must have passed `readStudy`. */
export function synthesise(study: Study): Result {
  return METHODS[study.model.method].synthesise(study);
}

export function rankerOf(study: Study): Ranker {
  return METHODS[study.model.method].ranker(study);
}

/** The ids of the groups that the experts compare. */
export function groupIds(model: Model): string[] {
  return questionnaire(model).flatMap((section) => (section.kind === "compare" ? [section.group] : []));
}
