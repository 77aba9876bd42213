import * as z from "zod/mini";
import type { Model } from "../methods/methods";
import { answerSchema } from "../questions/answer";
import { idSchema, nameSchema, textSchema } from "../validation/fields";
import type { Settings } from "./settings";

export const STUDY_FORMAT = "credence-study";
export const STUDY_VERSION = 1;

export const expertWeightSchema = z.number().check(z.gte(0, "A weight cannot be negative."));

export const expertSchema = z.object({ id: idSchema, name: nameSchema, weight: z._default(expertWeightSchema, 1) });

export const answerRowSchema = z.object({
  expert: z.string(),
  question: z.string(),
  answer: answerSchema,
  rationale: z.optional(textSchema),
});

/** Words with no answer of their own, such as why an inconsistent set stands. `about` is a section or question key. */
export const remarkSchema = z.object({ expert: z.string(), about: z.string(), text: textSchema });

export type Expert = z.infer<typeof expertSchema>;
export type AnswerRow = z.infer<typeof answerRowSchema>;
export type Remark = z.infer<typeof remarkSchema>;

/** Everything a result depends on. */
export interface Study<M = Model> {
  format: typeof STUDY_FORMAT;
  version: typeof STUDY_VERSION;
  title: string;
  description?: string;
  model: M;
  settings: Settings;
  experts: Expert[];
  answers: AnswerRow[];
  remarks?: Remark[];
}
