import * as z from "zod/mini";
import { controlFields } from "../../controls/model";
import { LIMITS } from "../../core/limits";
import { PERIODS } from "../../questions/period";
import { idSchema, namedFields } from "../../validation/fields";
import { chanceFields } from "../shared/chances";
import { riskSchema } from "./risk-model";

export const GATE_TYPES = ["and", "or", "atleast"] as const;

const gateSchema = z.object({
  ...namedFields,
  type: z.enum(GATE_TYPES),
  /** For "atleast": how many of its inputs must occur. */
  min: z.optional(z.int()),
  inputs: z.array(idSchema).check(z.maxLength(2 * LIMITS.items)),
});

export const treeModelSchema = z.object({
  method: z.literal("fault-tree"),
  top: idSchema,
  gates: z.array(gateSchema).check(z.maxLength(LIMITS.items)),
  events: z.array(z.object(namedFields)).check(z.maxLength(LIMITS.items)),
  /** What each probability refers to. A day, if none is named. */
  period: z.optional(z.enum(PERIODS)),
  risk: z.optional(riskSchema),
  ...chanceFields,
  ...controlFields,
});

export type Gate = z.infer<typeof gateSchema>;
export type TreeModel = z.infer<typeof treeModelSchema>;

export function eventKey(event: string): string {
  return `chance/${event}`;
}

export function severityKey(event: string, category: string): string {
  return `severity/${event}/${category}`;
}
