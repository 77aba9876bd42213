import * as z from "zod/mini";
import { scaleSchema } from "../../fuzzy/scale";
import { LIMITS } from "../../limits";
import { answerSchema } from "../../questions/answer";
import { idSchema, namedFields } from "../../validation/fields";

/** The group that holds the parameters. Every other group has the id of a parent item. */
export const PARAMETER_GROUP = "parameters";

const itemSchema = z.object({ ...namedFields, parent: z.optional(idSchema) });

const groupWeightsSchema = z.union(
  [z.literal("compare"), z.record(z.string(), z.number())],
  'Must be "compare", or a number for each entry of the group.',
);

export const ratingModelFields = {
  parameters: z.array(scaleSchema).check(z.minLength(1), z.maxLength(LIMITS.parameters)),
  outcome: scaleSchema,
  items: z.array(itemSchema).check(z.maxLength(LIMITS.items)),
  weights: z.optional(z.record(z.string(), groupWeightsSchema)),
  given: z.optional(z.record(z.string(), answerSchema)),
};

export type Item = z.infer<typeof itemSchema>;
export type GroupWeights = z.infer<typeof groupWeightsSchema>;
export type RatingModel = z.infer<z.ZodMiniObject<typeof ratingModelFields>>;

export function ratingKey(item: string, parameter: string): string {
  return `rate/${item}/${parameter}`;
}

export function comparisonSectionKey(group: string): string {
  return `compare/${group}`;
}
