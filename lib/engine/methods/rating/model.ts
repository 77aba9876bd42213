import * as z from "zod/mini";
import { controlFields } from "../../controls/model";
import { LIMITS } from "../../core/limits";
import { scaleSchema } from "../../fuzzy/scale";
import { columnSchema } from "../../items/columns";
import { worksheetItemSchema } from "../../items/item";
import { answerSchema } from "../../questions/answer";
import { idSchema, nameSchema } from "../../validation/fields";
import { ruleSchema } from "./rule";

/** The group that holds the parameters. Every other group has the id of a parent item. */
export const PARAMETER_GROUP = "parameters";

const groupWeightsSchema = z.union(
  [z.literal("compare"), z.record(z.string(), z.number())],
  'Must be "compare", or a number for each entry of the group.',
);

const parameterSchema = z.extend(scaleSchema, {
  /** Every item needs a known value for it, so that no expert is asked by oversight. */
  fromData: z.optional(z.boolean()),
  /** The low end of the scale is the risky one, as with a safety margin. */
  lowerIsRiskier: z.optional(z.boolean()),
});

const priorityRowSchema = z.object({
  /** The ids of the terms that fit, by parameter. A parameter that is absent fits any term. */
  if: z.record(idSchema, z.array(idSchema).check(z.minLength(1), z.maxLength(LIMITS.terms))),
  /** A level's id. */
  then: idSchema,
});

const priorityTableSchema = z.object({
  /** The lowest first. */
  levels: z
    .array(z.object({ id: idSchema, name: nameSchema }))
    .check(z.minLength(1), z.maxLength(LIMITS.priorityLevels)),
  /** A combination of terms takes the first row that fits, and every combination must fit one. */
  rows: z.array(priorityRowSchema).check(z.minLength(1), z.maxLength(LIMITS.priorityRows)),
});

const lossSchema = z.object({
  /** Such as "deaths a year". */
  unit: nameSchema,
  /** The ids of the parameters to multiply. Each of their terms needs a `value`. */
  parameters: z.array(idSchema).check(z.minLength(1), z.maxLength(LIMITS.parameters)),
});

export const RATING_METHODS = ["belief-links", "belief-rules", "mamdani"] as const;

/**
 * The rating methods share one model, so that a study can change between them, and compare them, on
 * the same answers.
 */
export const ratingModelSchema = z.object({
  method: z.enum(RATING_METHODS),
  parameters: z.array(parameterSchema).check(z.minLength(1), z.maxLength(LIMITS.parameters)),
  outcome: scaleSchema,
  items: z.array(worksheetItemSchema).check(z.maxLength(LIMITS.items)),
  weights: z.optional(z.record(z.string(), groupWeightsSchema)),
  given: z.optional(z.record(z.string(), answerSchema)),
  rules: z.optional(z.array(ruleSchema).check(z.maxLength(LIMITS.rules))),
  /** The id of the parameter that is the severity. Read it with `severityOf`. */
  severity: z.optional(idSchema),
  /** A risk matrix or an action priority table. With one, ranks go by level and then by index. */
  priority: z.optional(priorityTableSchema),
  loss: z.optional(lossSchema),
  /** The worksheet's columns of text, in the sheet's order. */
  columns: z.optional(z.array(columnSchema).check(z.maxLength(LIMITS.columns))),
  ...controlFields,
  /** The team's own headings for the worksheet's columns of controls, such as `{"due": "By when"}`. */
  controlHeadings: z.optional(z.record(z.string(), nameSchema)),
});

export type GroupWeights = z.infer<typeof groupWeightsSchema>;
export type Parameter = z.infer<typeof parameterSchema>;
export type PriorityTable = z.infer<typeof priorityTableSchema>;
export type PriorityRow = z.infer<typeof priorityRowSchema>;
export type PriorityLevel = PriorityTable["levels"][number];
export type Loss = z.infer<typeof lossSchema>;
export type RatingMethod = (typeof RATING_METHODS)[number];
export type RatingModel = z.infer<typeof ratingModelSchema>;

export type RuleSource = Pick<RatingModel, "parameters" | "outcome" | "rules">;

export function usesRules({ method }: RatingModel): boolean {
  return method !== "belief-links";
}

export function ratingKey(item: string, parameter: string): string {
  return `rate/${item}/${parameter}`;
}

export function comparisonSectionKey(group: string): string {
  return `compare/${group}`;
}
