import * as z from "zod/mini";
import { answerSchema } from "../questions/answer";
import { textSchema } from "../validation/fields";

/** What a panel settled on for one question, after discussing its votes. */
export const agreedValueSchema = z.strictObject({
  question: z.string(),
  answer: answerSchema,
  reason: textSchema.check(z.trim(), z.minLength(1, "Give a reason.")),
  /** What those who did not agree hold. */
  dissent: z.optional(textSchema),
  /** The round in which it was agreed. */
  round: z.optional(z.int32().check(z.positive())),
});

export const resultsUseSchema = z.enum(["agreed", "votes"], 'Must be "agreed" or "votes".');

export type AgreedValue = z.infer<typeof agreedValueSchema>;
export type ResultsUse = z.infer<typeof resultsUseSchema>;

/** An agreed value as a server keeps it. */
export interface AgreedEntry extends AgreedValue {
  round: number;
  /** When it was recorded, as in 2030-01-31T12:00:00.000Z. */
  at: string;
}

export interface AgreedRecords {
  agreed?: AgreedValue[];
  /** Whether agreed values stand for the votes on their questions. Absent means that they do. */
  resultsUse?: ResultsUse;
}

/** What a result says of its study's agreed values, if there are any. */
export interface AgreedFindings {
  used: boolean;
  questions: string[];
  /** False if no expert's own answer about the present state counts any more. */
  votesLeft: boolean;
}

export function agreedInUse({ agreed = [], resultsUse }: AgreedRecords): AgreedValue[] {
  return resultsUse === "votes" ? [] : agreed;
}
