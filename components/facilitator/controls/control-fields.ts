import * as z from "zod/mini";
import { typedNumber } from "@/components/ui/typed-number";
import { CONTROL_STATUSES, type Control, controlSchema } from "@/lib/engine/controls/model";
import { nameSchema, textSchema } from "@/lib/engine/validation/fields";
import { statusOf } from "@/lib/methods/shared/register/status";

// A control as its form holds it, where every field is text and a blank one is left out.

function unlessBlank<Value>(
  schema: z.ZodMiniType<Value, string>,
): z.ZodMiniType<Value | undefined, string> {
  return z.pipe(
    z.transform((text: string) => text.trim() || undefined),
    z.optional(schema),
  );
}

const { shape } = controlSchema;
const links = z.pipe(
  z.array(z.string()),
  z.transform((ids) => (ids.length > 0 ? ids : undefined)),
);

export const controlFieldsSchema = z.object({
  name: nameSchema,
  description: unlessBlank(textSchema),
  affects: z.array(z.string()).check(z.minLength(1, "Tick at least one.")),
  owner: unlessBlank(nameSchema),
  due: unlessBlank(shape.due.def.innerType),
  status: z.enum(CONTROL_STATUSES),
  evidence: unlessBlank(textSchema),
  cost: unlessBlank(typedNumber(shape.cost.def.innerType)),
  yearlyCost: unlessBlank(typedNumber(shape.yearlyCost.def.innerType)),
  yearlySaving: unlessBlank(typedNumber(shape.yearlySaving.def.innerType)),
  requires: links,
  excludes: links,
});

export type ControlFields = z.input<typeof controlFieldsSchema>;

export function fieldsOf(control: Omit<Control, "id">): ControlFields {
  return {
    name: control.name,
    description: control.description ?? "",
    affects: control.affects,
    owner: control.owner ?? "",
    due: control.due ?? "",
    status: statusOf(control),
    evidence: control.evidence ?? "",
    cost: String(control.cost ?? ""),
    yearlyCost: String(control.yearlyCost ?? ""),
    yearlySaving: String(control.yearlySaving ?? ""),
    requires: control.requires ?? [],
    excludes: control.excludes ?? [],
  };
}
