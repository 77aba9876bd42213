import * as z from "zod/mini";
import { typedNumber } from "@/components/ui/typed-number";
import { type Appraisal, appraisalSchema } from "@/lib/engine/controls/model";
import { readNumber, tidy } from "@/lib/engine/notation/number";
import type { AppraisalFields } from "@/lib/methods/shared/appraisal-contract";

// Between an appraisal and the text of its form.

const { shape } = appraisalSchema;
const IN_THOUSANDS = /^[1-9]\d{0,2}([, ]\d{3})+(\.\d+)?$/;
const PERCENT_RANGE = "The discount rate must be from 0 to 100%.";

/** Large amounts are written in groups of three, as the page itself shows them. */
function withoutGroups(text: string): string {
  return IN_THOUSANDS.test(text) ? text.replace(/[, ]/g, "") : text;
}

/** As in other fields, "1,500" is asked about, since the comma could be a decimal one. */
function withoutPlainGroups(text: string): string {
  return readNumber(text).kind === "ambiguous" ? text : withoutGroups(text);
}

/** Empty text is no value. */
function optional<Value>(
  schema: z.ZodMiniType<Value, string>,
  clean = (text: string): string => text,
): z.ZodMiniType<Value | undefined, string> {
  const cleaned = z.transform((text: string) => clean(text.trim()) || undefined);
  return z.pipe(z.pipe(z.string(), cleaned), z.optional(schema));
}

function amount({
  def,
}: z.ZodMiniOptional<z.ZodMiniNumber<number>>): z.ZodMiniType<number | undefined, string> {
  return optional(typedNumber(def.innerType), withoutPlainGroups);
}

const rate = z.pipe(
  typedNumber(z.number().check(z.gte(0, PERCENT_RANGE), z.lte(100, PERCENT_RANGE))),
  z.transform((percent: number) => tidy(percent / 100)),
);

/** The page says the budget back as it is typed, so "10,000" needs no question. */
export const typedBudget = optional(typedNumber(shape.budget.def.innerType), withoutGroups);

export const typedAppraisal = z.object({
  currency: optional(shape.currency.def.innerType, (text) =>
    /^[a-z]{3}$/.test(text) ? text.toUpperCase() : text,
  ),
  years: optional(typedNumber(shape.years.def.innerType)),
  discountRate: optional(rate, (text) => text.replace(/(\d)\s*%$/, "$1")),
  consequence: amount(shape.consequence),
  unit: optional(shape.unit.def.innerType),
  exposure: amount(shape.exposure),
  query: optional(z.string()),
  limit: amount(shape.limit),
  budget: typedBudget,
});

/** What the form does not ask of this model is left empty, so that saving drops it. */
export function appraisalTexts(
  appraisal: Appraisal | null,
  { exposureLabel, queries }: AppraisalFields,
): z.input<typeof typedAppraisal> {
  const text = (field: keyof Appraisal): string => String(appraisal?.[field] ?? "");
  const ofEvent = (field: keyof Appraisal): string => (exposureLabel ? text(field) : "");
  const query = queries.find(({ id }) => id === appraisal?.query) ?? queries[0];
  const discountRate = appraisal?.discountRate;
  return {
    currency: text("currency"),
    years: text("years"),
    discountRate: discountRate === undefined ? "" : String(tidy(100 * discountRate)),
    consequence: ofEvent("consequence"),
    unit: ofEvent("unit"),
    exposure: ofEvent("exposure"),
    query: query?.id ?? "",
    limit: text("limit"),
    budget: text("budget"),
  };
}
