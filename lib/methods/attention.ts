import { type Control, isOnOffer } from "@/lib/engine/controls/model";
import type { PartSections } from "@/lib/engine/controls/sections";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { usableControls, usableResiduals } from "@/lib/methods/shared/register/overlay";
import { residualsIn } from "@/lib/methods/shared/register/residuals";
import { dayText, isOverdue, todayInUtc } from "@/lib/methods/shared/register/status";
import type { Acceptance, Solved, Verdicts } from "@/lib/methods/shared/stored-result";
import { count, list } from "@/lib/shared/text";
import { familyFor } from "./registry";

/** An item, gate or query, with what has been decided about it. */
export interface Subject extends Named {
  /** Why it has a high priority. Empty if it has not. */
  reasons: string[];
  /** A high priority, and neither a live control nor a reason to accept it. */
  isOpen: boolean;
  /** What a new control on it starts by affecting. */
  affects: string[];
  note?: string;
  acceptance?: Acceptance;
}

export interface ControlConcern extends Named {
  isOverdue: boolean;
  /** A sentence for each thing that is amiss. */
  concerns: string[];
}

export interface Attention {
  controls: ControlConcern[];
  /** Those that are open, the most pressing first, and then any others with a note. */
  subjects: Subject[];
  accepted: Subject[];
}

function faultsByControl(model: Model, parts: PartSections): Map<string, string> {
  const { controls = [] } = model;
  const { partName } = familyFor(model).register;
  const usable = new Set(usableControls(controls, parts).map(({ id }) => id));
  const residuals = residualsIn(model);
  const fitting = new Set(usableResiduals(residuals, controls, parts));
  const unfit = residuals.filter((residual) => !fitting.has(residual));

  const faultOf = ({ id, affects, requires = [] }: Control): string | undefined => {
    const gone = affects.filter((part) => !parts.has(part)).length;
    if (gone === affects.length)
      return `It affects no ${partName} of the model any more. Choose another, or remove it.`;
    if (!usable.has(id)) {
      const names = controls
        .filter((other) => requires.includes(other.id) && !usable.has(other.id))
        .map(({ name }) => `“${name}”`);
      return `It is left out of new results until ${list(names)}, which it requires, can be counted.`;
    }
    if (gone > 0) return `The model has lost ${count(gone, partName)} that it affected.`;
    const lost = unfit.filter(({ control }) => control === id).length;
    return lost > 0 ? `The model has no place left for ${count(lost, "typed value")}.` : undefined;
  };
  return new Map(
    controls.filter(isOnOffer).flatMap((control) => {
      const fault = faultOf(control);
      return fault ? [[control.id, fault]] : [];
    }),
  );
}

function controlConcerns(model: Model, parts: PartSections, today: string): ControlConcern[] {
  const faults = faultsByControl(model, parts);
  return (model.controls ?? [])
    .map((control) => {
      const { id, name, due = "", owner } = control;
      const isLate = isOverdue(control, today);
      const concerns = [
        isLate && `Due ${dayText(due)}.${owner ? ` Owner: ${owner}.` : ""}`,
        faults.get(id),
      ].filter((concern) => typeof concern === "string");
      return { id, name, isOverdue: isLate, concerns };
    })
    .filter(({ concerns }) => concerns.length > 0);
}

/** A gate or a query has many parts behind it, and few controls affect them all. */
export function firstAffected(model: Model, parts: PartSections): (subject: string) => string[] {
  const partsBehind = familyFor(model).register.partsBehind(model);
  return (subject) => {
    const behind = parts.has(subject) ? [subject] : partsBehind(subject);
    return behind.length === 1 ? behind : [];
  };
}

function subjectsIn(
  model: Model,
  parts: PartSections,
  solved: Solved | null,
  verdicts: Verdicts,
): Subject[] {
  const { decisions, acceptances = {} } = verdicts;
  const { register, subjects } = familyFor(model);
  const inDraft = new Map(subjects(model).map(({ id, name }) => [id, name]));
  const inResult = solved ? familyFor(solved.model).subjects(solved.model) : [];
  const names = new Map([...inResult.map(({ id, name }) => [id, name] as const), ...inDraft]);
  const ranked = solved ? familyFor(solved.model).register.priorities(solved, verdicts) : [];
  // One that has been removed since the result calls for no decision.
  const priorities = new Map(
    ranked.filter(({ id }) => inDraft.has(id)).map((one) => [one.id, one]),
  );
  const covered = new Set(model.controls?.filter(isOnOffer).flatMap(({ affects }) => affects));
  const partsBehind = register.partsBehind(model);
  const affectsFor = firstAffected(model, parts);

  const ids = [...priorities.keys(), ...Object.keys(decisions), ...Object.keys(acceptances)];
  return [...new Set(ids)].map((id) => {
    const priority = priorities.get(id);
    const acceptance = lookUp(acceptances, id);
    const isUndecided = priority !== undefined && !acceptance;
    return {
      id,
      name: priority?.name ?? names.get(id) ?? "No longer in the study",
      reasons: priority?.reasons ?? [],
      isOpen: isUndecided && !partsBehind(id).some((part) => covered.has(part)),
      affects: affectsFor(id),
      note: lookUp(decisions, id),
      acceptance,
    };
  });
}

/** `model` is the draft, `solved` the latest result, and `today` a day as in "2030-01-31". */
export function attentionOf(
  model: Model,
  solved: Solved | null,
  verdicts: Verdicts,
  today: string,
): Attention {
  const parts = partSections(model);
  const subjects = subjectsIn(model, parts, solved, verdicts);
  return {
    controls: controlConcerns(model, parts, today),
    subjects: [
      ...subjects.filter(({ isOpen }) => isOpen),
      ...subjects.filter(({ isOpen, note }) => !isOpen && note),
    ],
    accepted: subjects.filter(({ acceptance }) => acceptance),
  };
}

/** For the page of one of a result's subjects or parts: its name, and the controls that bear on it. */
export function controlsBehind(
  model: Model,
  id: string,
  { controls = [] }: Verdicts,
): { name: string; isSubject: boolean; controls: Control[] } {
  const { register, subjects } = familyFor(model);
  const subject = subjects(model).find((other) => other.id === id);
  const behind = new Set(register.partsBehind(model)(id));
  return {
    name: subject?.name ?? partSections(model).get(id)?.title ?? id,
    isSubject: subject !== undefined,
    controls: controls.filter(({ affects }) => affects.some((part) => behind.has(part))),
  };
}

/** Where the study stands, in a sentence. */
export function attentionSummary(model: Model, { controls, subjects }: Attention): string {
  const all = model.controls ?? [];
  const overdue = controls.filter((control) => control.isOverdue).length;
  const open = subjects.filter(({ isOpen }) => isOpen).length;
  const pressing = [
    open > 0 &&
      `${count(open, "high-priority risk needs", "high-priority risks need")} a control, or a reason to be accepted.`,
    overdue > 0 && `${count(overdue, "control is", "controls are")} overdue.`,
  ].filter((sentence) => sentence !== false);
  if (pressing.length > 0) return pressing.join(" ");
  if (all.length === 0) return "No controls yet.";
  const wanted = all.filter(({ status }) => status !== "rejected");
  if (wanted.length === 0) return "Every control has been rejected.";
  const done = wanted.filter(({ status, adopted }) => status === "done" || adopted).length;
  return `${done.toLocaleString("en")} of ${count(wanted.length, "control")} done, and none overdue.`;
}

/** For the study's overview. It is settled when no control is amiss, and no risk is left open. */
export function controlsProgress(
  model: Model,
  solved: Solved,
  verdicts: Verdicts,
): { summary: string; isSettled: boolean } {
  const attention = attentionOf(model, solved, verdicts, todayInUtc());
  const isOpen = attention.subjects.some((subject) => subject.isOpen);
  return {
    summary: attentionSummary(model, attention),
    isSettled: !isOpen && attention.controls.length === 0,
  };
}
