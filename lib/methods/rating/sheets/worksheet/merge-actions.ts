// Adds a worksheet's actions to a model's controls, which may have some of them already.

import type { Control } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { fold } from "@/lib/files/sheets/sheet";
import {
  agrees,
  ControlDraft,
  type PresentScores,
} from "@/lib/methods/rating/worksheet/controls/control-draft";
import { DETAILS } from "@/lib/methods/rating/worksheet/controls/fields";
import { oneLine } from "@/lib/methods/rating/worksheet/controls/read-cells";
import { withLines } from "@/lib/methods/rating/worksheet/controls/read-detail";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Entry } from "./list-entries";
import { toName } from "./merge-entries";
import type { Action } from "./read-actions";

type Group = [Action, ...Action[]];

function nameOf({ name, entry }: Action): string {
  return toName(
    name
      .trim()
      .replace(/\s*\n\s*/g, "; ")
      .replace(/([.,;:]);/g, "$1") || `Unnamed action on “${entry.name}”`,
  );
}

/** The same action on several rows is one control, where all else that is said of it agrees. */
export function groupActions(actions: readonly Action[]): Group[] {
  const groups = new Map<string, Group>();
  for (const [position, action] of actions.entries()) {
    const details = DETAILS.map((detail) => fold(String(action.details[detail] ?? "")));
    const key = JSON.stringify([fold(action.name) || position, ...details]);
    const group = groups.get(key);
    if (group) group.push(action);
    else groups.set(key, [action]);
  }
  return [...groups.values()];
}

function fill(reader: SheetReader, draft: ControlDraft, control: Control, group: Group): void {
  const [{ name, details, row }] = group;
  draft.setDetails(control, details);
  if (oneLine(name).length > LIMITS.nameLength) control.description ??= name;
  const lines = group.flatMap(({ evidence }) => evidence);
  const evidence = withLines(control.evidence, lines);
  if (evidence) control.evidence = evidence;
  if (Math.max(evidence.length, name.length) > LIMITS.textLength) {
    const limit = LIMITS.textLength.toLocaleString("en");
    reader.report(
      row,
      undefined,
      `Use at most ${limit} characters for an action, and for its evidence.`,
    );
  }
  if (group.length > 1 && (details.cost || details.yearlyCost))
    reader.note(
      row,
      undefined,
      `“${control.name}” is on ${group.length} rows, and its cost is counted once.`,
    );
}

/** An empty cell clears nothing, and the same sheet again changes nothing. */
export function mergeActions(
  reader: SheetReader,
  actions: readonly Action[],
  ids: ReadonlyMap<Entry, string>,
  model: RatingModel,
  present: PresentScores,
): RatingModel {
  const draft = new ControlDraft(model, present);
  const itemOf = ({ entry }: Action): string => ids.get(entry) ?? "";
  const controls = new Map<Action, Control>();
  const claimed = new Set<Control>();
  const groups = groupActions(actions);
  const claim = (fits: (control: Control, group: Group) => boolean): void => {
    for (const group of groups.filter(([first]) => !controls.has(first))) {
      const control = draft
        .named(nameOf(group[0]))
        .find((other) => !claimed.has(other) && fits(other, group));
      if (!control) continue;
      claimed.add(control);
      for (const action of group) controls.set(action, control);
    }
  };
  const sharesRow = ({ affects }: Control, group: Group): boolean =>
    group.some((action) => affects.includes(itemOf(action)));
  const isAlike = (control: Control, [first]: Group): boolean => agrees(control, first.details);
  claim((control, group) => sharesRow(control, group) && isAlike(control, group));
  claim(sharesRow);
  claim((control, group) => !control.adopted && group[0].name !== "" && isAlike(control, group));

  for (const group of groups) {
    const control = controls.get(group[0]) ?? draft.add(nameOf(group[0]));
    fill(reader, draft, control, group);
    for (const action of group) {
      controls.set(action, control);
      draft.attach(control, itemOf(action));
    }
  }
  const placed = new Set([...controls].map(([action, { id }]) => `${id} ${itemOf(action)}`));
  for (const [action, control] of controls) {
    const item = itemOf(action);
    // A row whose owner, date or status has changed leaves the control that it shared.
    for (const other of draft.named(control.name)) {
      if (other.affects.includes(item) && !placed.has(`${other.id} ${item}`) && !other.adopted)
        draft.move(item, other, control);
    }
    if (action.residuals.size > 0 && !control.adopted)
      draft.setResiduals(control, item, action.residuals);
    const parts = action.parts?.flatMap((part) => controls.get(part)?.id ?? []);
    if (parts) control.requires = [...new Set([...(control.requires ?? []), ...parts])];
  }
  return draft.toModel();
}
