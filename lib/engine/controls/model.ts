import * as z from "zod/mini";
import { LIMITS } from "../core/limits";
import type { Answer } from "../questions/answer";
import { idSchema, namedFields, nameSchema, textSchema } from "../validation/fields";

export const CONTROL_STATUSES = ["proposed", "planned", "in-progress", "done", "rejected"] as const;

function amountSchema(name: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(0, `${name} cannot be negative.`), z.lte(LIMITS.amount));
}

function factorSchema(name: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gt(0, `${name} must be above 0.`), z.lte(LIMITS.amount));
}

const daySchema = z.iso.date("Must be a real date, written as YYYY-MM-DD.");
const controlIdsSchema = z.array(idSchema).check(z.maxLength(LIMITS.controlLinks));

export const controlSchema = z.object({
  ...namedFields,
  /** The ids of leaves, basic events or nodes. */
  affects: z
    .array(idSchema)
    .check(z.minLength(1, "A control must affect at least one part."), z.maxLength(LIMITS.items)),
  /** Paid once, at the start. */
  cost: z.optional(amountSchema("A cost")),
  yearlyCost: z.optional(amountSchema("A cost")),
  yearlySaving: z.optional(amountSchema("A saving")),
  /** The controls that a set must hold if it holds this one. */
  requires: z.optional(controlIdsSchema),
  /** The controls that no set holds together with this one. Either of a pair may say so. */
  excludes: z.optional(controlIdsSchema),
  owner: z.optional(nameSchema),
  due: z.optional(daySchema),
  /** "proposed" if absent. A rejected control is in no best set. */
  status: z.optional(z.enum(CONTROL_STATUSES)),
  evidence: z.optional(textSchema),
  /** The day on which its ratings became the present ones. It is then in no best set. */
  adopted: z.optional(daySchema),
});

/** What the model of every family holds. */
export const controlFields = {
  controls: z.optional(z.array(controlSchema).check(z.maxLength(LIMITS.controls))),
};

const YEARS_RANGE = `Years must be a whole number from 1 to ${LIMITS.years}.`;
const RATE_RANGE = "The discount rate must be from 0 to 1. Write 5% as 0.05.";

/** Nothing is filled in, since a consequence of 1 gives the risk a unit and an absent one does not. */
export const appraisalSchema = z.object({
  /** Such as "GBP". It changes no figure. */
  currency: z.optional(nameSchema),
  /** How long the controls last. 1 if absent. */
  years: z.optional(
    z.int(YEARS_RANGE).check(z.gte(1, YEARS_RANGE), z.lte(LIMITS.years, YEARS_RANGE)),
  ),
  /** A share a year. 0 if absent. */
  discountRate: z.optional(z.number().check(z.gte(0, RATE_RANGE), z.lte(1, RATE_RANGE))),
  /** Trees and networks: what is lost each time that the top event, or the query's state, occurs. */
  consequence: z.optional(factorSchema("The consequence")),
  /** What `consequence` counts, such as "deaths" or "GBP". It changes no figure. */
  unit: z.optional(nameSchema),
  /** Trees and networks: periods or demands a year. 1 if absent. */
  exposure: z.optional(factorSchema("The exposure")),
  /** Networks: the id of the query that is the risk. The first, if absent. */
  query: z.optional(idSchema),
  /** The most to pay for a unit of risk averted: a cost per death, or a disproportion factor. */
  limit: z.optional(amountSchema("The limit")),
  budget: z.optional(amountSchema("The budget")),
});

export type Control = z.infer<typeof controlSchema>;
export type ControlStatus = (typeof CONTROL_STATUSES)[number];
export type Appraisal = z.infer<typeof appraisalSchema>;

/** What controls need of a model of any family. */
export interface ControlledModel {
  controls?: Control[];
  given?: Record<string, Answer>;
}

/** False for a control that is rejected, or is already part of the present state. */
export function isOnOffer({ status, adopted }: Control): boolean {
  return status !== "rejected" && adopted === undefined;
}

/** True if somebody has entered a cost, even one of 0. */
export function hasCost({ cost, yearlyCost }: Control): boolean {
  return cost !== undefined || yearlyCost !== undefined;
}
