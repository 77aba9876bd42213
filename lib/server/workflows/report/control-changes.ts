import type { Appraisal, Control } from "@/lib/engine/controls/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { subjectsOf } from "@/lib/methods/measure";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { list } from "@/lib/shared/text";
import { compareLists, firstLines, move, quote, sentence } from "./change-wording";

// Both tables are total, so a new field does not compile until its changes are worded.

const CONTROL_LABELS: Record<Exclude<keyof Control, "id">, string> = {
  name: "name",
  status: "status",
  owner: "owner",
  due: "due date",
  evidence: "evidence",
  adopted: "day of adoption",
  description: "description",
  affects: "parts affected",
  cost: "cost",
  yearlyCost: "yearly cost",
  yearlySaving: "yearly saving",
  requires: "controls required",
  excludes: "controls excluded",
};

const APPRAISAL_LABELS: Record<keyof Appraisal, string> = {
  currency: "currency",
  years: "years",
  discountRate: "discount rate",
  consequence: "consequence",
  unit: "unit",
  exposure: "exposure",
  query: "query",
  limit: "limit",
  budget: "budget",
};

type Value = string | number | string[] | undefined;

function valueText(value: Value): string {
  if (typeof value === "number")
    return value.toLocaleString("en", { maximumSignificantDigits: 15 });
  if (Array.isArray(value)) return list(value.map(quote));
  return value ? quote(value) : "";
}

function fieldMoves<Field extends string>(
  labels: Record<Field, string>,
  before: Partial<Record<NoInfer<Field>, Value>>,
  after: Partial<Record<NoInfer<Field>, Value>>,
): string[] {
  return (Object.keys(labels) as Field[]).flatMap((field) =>
    move(labels[field], valueText(before[field]), valueText(after[field])),
  );
}

/** With names in place of the ids that they refer to, and their status in words. */
function controlsIn({
  model,
  verdicts,
}: ExportSource): (Omit<Control, "status"> & { status: string })[] {
  const controls = verdicts.controls ?? [];
  const partNames = new Map(subjectsOf(model).map(({ id, name }) => [id, name]));
  const controlNames = new Map(controls.map(({ id, name }) => [id, name]));
  const controlName = (id: string): string => controlNames.get(id) ?? id;
  return controls.map((control) => ({
    ...control,
    status: STATUS_NAMES[statusOf(control)],
    affects: control.affects.map((id) => partNames.get(id) ?? id),
    requires: control.requires?.map(controlName),
    excludes: control.excludes?.map(controlName),
  }));
}

function effectMoves(before: ExportSource, after: ExportSource, id: string): string[] {
  const reductionIn = ({ result }: ExportSource): string => {
    const effect = lookUp(result.controls, id);
    return effect?.rated ? valueText(Number(effect.reduction.toPrecision(3))) : "";
  };
  const verdictIn = ({ result }: ExportSource): string => {
    const effect = lookUp(result.controls, id);
    if (!effect?.rated || effect.justified === undefined) return "";
    return quote(effect.justified ? "worth its cost" : "not worth its cost");
  };
  return [
    ...move("risk taken off", reductionIn(before), reductionIn(after)),
    ...move("verdict", verdictIn(before), verdictIn(after)),
  ];
}

function bestSetIn({ model, result }: ExportSource): string {
  if (!result.bestSet) return "";
  const chosen = result.bestSet.controls;
  const names = (model.controls ?? []).filter(({ id }) => chosen.includes(id));
  return valueText(names.map(({ name }) => name)) || "no control";
}

/** How the controls, what they achieve and their appraisal differ. */
export function controlChanges(before: ExportSource, after: ExportSource): string[] {
  const lines = compareLists(controlsIn(before), controlsIn(after), {
    added: ({ name, status }) => `The control ${quote(name)} was added (${status}).`,
    removed: ({ name }) => `The control ${quote(name)} was removed.`,
    kept: (was, is) =>
      sentence(`The control ${quote(is.name)}`, [
        ...fieldMoves(CONTROL_LABELS, was, is),
        ...effectMoves(before, after, is.id),
      ]),
  });
  return [
    ...firstLines(lines, "controls"),
    ...sentence("The appraisal", [
      ...fieldMoves(APPRAISAL_LABELS, before.study.appraisal ?? {}, after.study.appraisal ?? {}),
      ...move("best choice for the budget", bestSetIn(before), bestSetIn(after)),
    ]),
  ];
}
