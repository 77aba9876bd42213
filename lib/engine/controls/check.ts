import { sortGraph } from "../core/graph";
import { LIMITS } from "../core/limits";
import { sum } from "../core/vector";
import { checkGiven } from "../questions/check-given";
import type { Named } from "../validation/fields";
import { firstFew, type Problem, repeatedIds, within } from "../validation/problem";
import { isWithKey, parseWithKey } from "./keys";
import type { Appraisal, Control, ControlledModel } from "./model";
import { type PartSections, supposedSections } from "./sections";

/** `names` are by id, and include what is not a part, such as parent items and gates. */
function checkAffects(
  { affects }: Control,
  parts: PartSections,
  names: ReadonlyMap<string, string>,
): Problem[] {
  const seen = new Set<string>();
  return affects.flatMap((id, position) => {
    const path = ["affects", position];
    if (seen.has(id)) return [{ path, message: `It affects "${id}" twice.` }];
    seen.add(id);
    if (parts.has(id)) return [];
    const other = names.get(id);
    const message = other
      ? `${other} is not rated itself, so no control can affect it. Choose from what lies under it.`
      : `The model has no part with the id "${id}".`;
    return [{ path, message }];
  });
}

function checkLinks(control: Control, byId: ReadonlyMap<string, Control>): Problem[] {
  return (["requires", "excludes"] as const).flatMap((field) =>
    (control[field] ?? []).flatMap((id, position) => {
      const path = [field, position];
      if (id === control.id) return [{ path, message: `It ${field} itself.` }];
      return byId.has(id) ? [] : [{ path, message: `No control has the id "${id}".` }];
    }),
  );
}

/** Circles of requirements, and controls that no set could hold. */
function checkRequirements(
  controls: readonly Control[],
  byId: ReadonlyMap<string, Control>,
): Problem[] {
  const linked = (control: Control, field: "requires" | "excludes"): Control[] =>
    (control[field] ?? []).flatMap((id) => (id === control.id ? [] : (byId.get(id) ?? [])));
  const requirements = new Map(controls.map((control) => [control, linked(control, "requires")]));
  const required = (control: Control): Control[] => requirements.get(control) ?? [];

  const [first, ...rest] = sortGraph(controls, required).cycle ?? [];
  if (first) {
    const names = [first, ...rest].map(({ name }) => name).join(" → ");
    const message = `The requirements form a circle: ${names}.`;
    return [{ path: [controls.indexOf(first), "requires"], about: first.name, message }];
  }
  if (!controls.some(({ excludes }) => excludes?.length)) return [];
  return controls.flatMap((control, position) => {
    const needed = new Set(sortGraph([control], required).order);
    for (const one of needed) {
      const other = linked(one, "excludes").find((excluded) => needed.has(excluded));
      if (!other) continue;
      const message = `It can never be chosen: ${describeConflict(control, one, other)}.`;
      return [{ path: [position, "requires"], about: control.name, message }];
    }
    return [];
  });
}

/** `one` excludes `other`, and `control` is or requires each of them. */
function describeConflict(control: Control, one: Control, other: Control): string {
  if (one === control) return `it both requires and excludes ${other.name}`;
  if (other === control) return `it requires ${one.name}, which excludes it`;
  return `it requires both ${one.name} and ${other.name}, and the first excludes the second`;
}

/** Explains why no control's section has this `with/` key. */
export function whyNotSupposed(key: string, { controls = [] }: ControlledModel): string {
  const parsed = parseWithKey(key);
  if (!parsed) return "Unknown question. The key must be with/<control>/<the question's key>.";
  const control = controls.find(({ id }) => id === parsed.control);
  if (!control) return `Unknown question: no control has the id "${parsed.control}".`;
  return `Unknown question: ${control.name} affects no part that has the question "${parsed.key}".`;
}

function checkTypedValues(model: ControlledModel, parts: PartSections): Problem[] {
  const typed = Object.entries(model.given ?? {}).filter(([key]) => isWithKey(key));
  return checkGiven(
    Object.fromEntries(typed),
    () => supposedSections({ controls: model.controls }, parts),
    (key) => whyNotSupposed(key, model),
  );
}

/** Refuses what would take long even to check. */
export function checkControlCounts(controls: readonly Control[], parts: PartSections): Problem[] {
  const affected = controls.flatMap(({ affects }) => affects);
  const questions = sum(affected.map((id) => parts.get(id)?.questions.length ?? 0));
  const links = sum(
    controls.map(({ requires = [], excludes = [] }) => requires.length + excludes.length),
  );
  const counts: [what: string, count: number, limit: number][] = [
    ["affected parts", affected.length, LIMITS.controlEffects],
    ["questions", questions, LIMITS.controlQuestions],
    ["requirements and exclusions", links, LIMITS.controlLinks],
  ];
  return counts
    .filter(([, count, limit]) => count > limit)
    .map(([what, count, limit]) => ({
      path: ["controls"],
      message: `The controls have ${count.toLocaleString("en")} ${what} in all; the limit is ${limit.toLocaleString("en")}.`,
    }));
}

/** The faults in a model's controls and its `with/` values. Paths start at the model. */
export function checkControls(
  model: ControlledModel,
  parts: PartSections,
  others: Named[],
): Problem[] {
  const { controls = [] } = model;
  const tooMany = checkControlCounts(controls, parts);
  if (tooMany.length > 0) return tooMany;
  const byId = new Map(controls.map((control) => [control.id, control]));
  const names = new Map(others.map(({ id, name }) => [id, name]));
  const problems = [
    ...repeatedIds(controls),
    ...controls.flatMap((control, position) =>
      within(
        [position],
        [...checkAffects(control, parts, names), ...checkLinks(control, byId)],
        control.name,
      ),
    ),
    ...checkRequirements(controls, byId),
  ];
  return [
    ...within(["controls"], firstFew(problems, "controls")),
    ...within(["given"], checkTypedValues(model, parts)),
  ];
}

/** For a family whose models have no queries. */
export function checkNoQuery({ query }: Appraisal): Problem[] {
  const message = "Only a Bayesian network has queries. Leave this out.";
  return query === undefined ? [] : [{ path: ["query"], message }];
}
