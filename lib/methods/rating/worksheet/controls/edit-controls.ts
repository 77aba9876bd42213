// Applies what was typed in rows' control cells, on the Worksheet page or in an exported sheet.

import type { Control } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { readRatingCell } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { fold } from "@/lib/files/sheets/sheet";
import {
  agrees,
  ControlDraft,
  type Details,
  type PresentScores,
  TOO_MANY_CONTROLS,
} from "./control-draft";
import type { ControlField, Detail } from "./fields";
import { oneLine, saysNothing, splitNumbered } from "./read-cells";
import { keptAsEvidence, readDetail, withLines } from "./read-detail";
import { type DayOrder, isAmbiguous } from "./read-due";

export interface ControlCellEdit {
  field: ControlField;
  text: string;
  /** What the cell said before. */
  seen: string;
}

export interface RowEdit<Cell extends ControlCellEdit = ControlCellEdit> {
  item: string;
  /** The row's controls, as its cells showed them. */
  shown: readonly Control[];
  cells: Cell[];
}

export interface CellRemark<Cell> {
  cell: Cell;
  message: string;
}

export interface EditedControls<Cell> {
  model: RatingModel;
  problems: CellRemark<Cell>[];
  notes: CellRemark<Cell>[];
}

/**
 * Present for a file, whose author cannot be asked: its dates are read in this order, and words
 * that cannot be read are kept. Someone who is typing is asked to mend the cell instead.
 */
type FileOrder = DayOrder | undefined;

/** One line of a row's action cell, with what the other cells say under its number. */
interface Line<Cell> {
  number: number;
  name: string;
  /** The control that stood for it. Absent for a new one. */
  shown?: Control;
  details: Details;
  unread: string[];
  residuals: Map<string, Answer | null>;
  cells: Map<string, Cell>;
}

const SHARED_BY_ALL: Detail[] = ["owner", "due", "status"];

function namesIn(text: string): [number: number, name: string][] {
  const parts =
    splitNumbered(text) ?? text.split(/\r\n?|\n/).map((line, at) => [at + 1, line] as const);
  return [...parts].flatMap(([number, name]) =>
    saysNothing(name) ? [] : [[number, oneLine(name)]],
  );
}

/** A name that stays keeps its control, and the others take the remaining ones in order. */
function linesOf<Cell extends ControlCellEdit>({ shown, cells }: RowEdit<Cell>): Line<Cell>[] {
  const typed = cells.find(({ field }) => field.kind === "action");
  const names = typed ? namesIn(typed.text) : shown.map(({ name }, at) => [at + 1, name] as const);
  const free = [...shown];
  const lines = names.map(([number, name]): Line<Cell> => {
    const position = free.findIndex((control) => fold(control.name) === fold(name));
    const [same] = position === -1 ? [] : free.splice(position, 1);
    return {
      number,
      name,
      shown: same,
      details: {},
      unread: [],
      residuals: new Map(),
      cells: new Map(),
    };
  });
  for (const line of lines) line.shown ??= free.shift();
  return lines;
}

class ControlEditor<Cell extends ControlCellEdit> {
  readonly problems: CellRemark<Cell>[] = [];
  readonly notes: CellRemark<Cell>[] = [];
  /** What this edit has set already, by control and detail. */
  private readonly set = new Map<string, unknown>();

  constructor(
    private readonly draft: ControlDraft,
    private readonly order: FileOrder,
  ) {}

  private report(cell: Cell | undefined, message: string): void {
    if (cell) this.problems.push({ cell, message });
  }

  private readPart(line: Line<Cell>, cell: Cell, text: string): void {
    const { field } = cell;
    line.cells.set(field.id, cell);
    if (field.kind === "residual") {
      const reading = readRatingCell(
        saysNothing(text) && text !== "0" ? "" : text,
        field.parameter,
      );
      if (reading.ok) line.residuals.set(field.parameter.id, reading.answer);
      else this.report(cell, reading.message);
    }
    if (field.kind !== "detail") return;
    const reading = readDetail(field.detail, text, this.order);
    if (field.detail === "due" && !this.order && isAmbiguous(text)) {
      this.report(cell, `“${text}” could be read two ways. Name the month, as in 1 Feb 2027.`);
    } else if (reading.kind === "read") {
      Object.assign(line.details, reading.details);
    } else if (reading.kind === "unread" && this.order) {
      line.unread.push(`${field.heading}: ${text}`);
      this.notes.push({ cell, message: keptAsEvidence(reading.message) });
    } else this.report(cell, reading.message);
  }

  /** Hands each line its part of a cell, where that differs from what its control showed. */
  private readCell({ shown }: RowEdit<Cell>, lines: Line<Cell>[], cell: Cell): void {
    const { field, text, seen } = cell;
    const isFreeText = field.kind === "detail" && field.detail === "evidence";
    const isPlain = isFreeText && shown.length < 2 && lines.length < 2;
    const parts = isPlain ? undefined : splitNumbered(text);
    // "1. 3. 2027" is a date, and no first line.
    const isDate = lines.length < 2 && shown.length < 2 && /^[\d. ]{8,}$/.test(text);
    const numbered = isDate ? undefined : parts;
    const isForAll = field.kind === "detail" && SHARED_BY_ALL.includes(field.detail);
    if (lines.length === 0) {
      if (!saysNothing(text)) this.report(cell, "This row has no action yet. Type that first.");
      return;
    }
    if (!numbered && lines.length > 1 && text !== "" && !isForAll) {
      this.report(
        cell,
        "This row has several actions. Start each line with its number, as in “2. ”.",
      );
      return;
    }
    const stray = [...(numbered?.keys() ?? [])].find(
      (at) => !lines.some(({ number }) => number === at),
    );
    const earlier = shown.length > 1 ? splitNumbered(seen) : new Map([[1, seen]]);
    if (stray !== undefined && numbered?.get(stray) !== earlier?.get(stray))
      this.report(cell, `This row has no action with the number ${stray}.`);
    for (const line of lines) {
      const part = numbered ? (numbered.get(line.number) ?? "") : text;
      const before = line.shown ? (earlier?.get(shown.indexOf(line.shown) + 1) ?? "") : "";
      if (part !== before) this.readPart(line, cell, part);
    }
  }

  read(edit: RowEdit<Cell>): Line<Cell>[] {
    const lines = linesOf(edit);
    for (const cell of edit.cells) {
      if (cell.field.kind !== "action") this.readCell(edit, lines, cell);
      else if (lines.some(({ name }) => name.length > LIMITS.nameLength))
        this.report(cell, `Use at most ${LIMITS.nameLength} characters for an action.`);
    }
    return lines;
  }

  /** Where every row of a control gives it the same new name, it stays the same control. */
  rename(rows: readonly { item: string; lines: Line<Cell>[] }[]): void {
    const names = new Map<string, Map<string, string>>();
    for (const { item, lines } of rows) {
      for (const { shown, name } of lines) {
        if (shown && shown.name !== name)
          names.set(shown.id, (names.get(shown.id) ?? new Map<string, string>()).set(item, name));
      }
    }
    for (const [id, byItem] of names) {
      const control = this.draft.find(id);
      const [name, rival] = new Set(control?.affects.map((item) => byItem.get(item)));
      const isOnAll = control?.affects.every((item) => byItem.has(item));
      if (control && name && !rival && isOnAll) this.draft.rename(control, name);
    }
  }

  /** The control of that name on this row, or one like it on another row, or a new one. */
  private controlFor(item: string, name: string, details: Details): Control {
    const namesakes = this.draft.named(name);
    const control =
      namesakes.find(({ affects }) => affects.includes(item)) ??
      namesakes.find((other) => !other.adopted && agrees(other, details)) ??
      this.draft.add(name);
    this.draft.attach(control, item);
    return control;
  }

  /** Undefined where the line's control has been removed since it was shown. */
  private settle(item: string, { shown, name, details }: Line<Cell>): Control | undefined {
    if (!shown) return this.controlFor(item, name, details);
    const control = this.draft.find(shown.id);
    const isOnRow = control?.affects.includes(item);
    if (shown.name === name || control?.name === name) return isOnRow ? control : undefined;
    if (!control || !isOnRow) return this.controlFor(item, name, details);
    // The control's other rows keep it, and this one gets its own.
    const followUp = { owner: control.owner, due: control.due, status: control.status };
    const own = this.controlFor(item, name, { ...followUp, ...details });
    if (own === control) return control;
    if (own.affects.length === 1) this.draft.setDetails(own, followUp);
    this.draft.move(item, control, own);
    return own;
  }

  private fill(control: Control, item: string, line: Line<Cell>): void {
    for (const [detail, value] of Object.entries(line.details)) {
      const key = `${control.id} ${detail}`;
      if (this.set.has(key) && this.set.get(key) !== value) {
        const message = `“${control.name}” is one control on several rows, and another row says otherwise. Make them agree, or word the actions differently.`;
        this.report(line.cells.get(detail), message);
      }
      this.set.set(key, value);
    }
    this.draft.setDetails(control, line.details);
    if (line.unread.length > 0)
      control.evidence = withLines(control.evidence, line.unread).slice(0, LIMITS.textLength);
    if (line.residuals.size > 0) this.draft.setResiduals(control, item, line.residuals);
  }

  /** An adopted control is part of the record of how the present ratings came about. */
  refuseAdopted({ shown, cells }: RowEdit<Cell>, lines: readonly Line<Cell>[]): void {
    for (const control of shown.filter(({ id }) => this.draft.find(id)?.adopted)) {
      const line = lines.find((other) => other.shown === control);
      if (line?.name === control.name && line.residuals.size === 0) continue;
      this.report(
        cells.find(({ field }) => field.kind !== "detail"),
        `The ratings of “${control.name}” have been adopted as the present ones. Change it under Controls.`,
      );
    }
  }

  apply({ item, shown, cells }: RowEdit<Cell>, lines: readonly Line<Cell>[]): void {
    const kept = new Set<Control>();
    for (const line of lines) {
      const control = this.settle(item, line);
      if (control) {
        kept.add(control);
        this.fill(control, item, line);
      } else {
        const [cell] = line.cells.values();
        this.report(cell, `“${line.name}” has been taken off this row meanwhile.`);
      }
    }
    for (const { id } of shown) {
      const control = this.draft.find(id);
      if (control && !kept.has(control)) this.draft.detach(control, item);
    }
    if (this.draft.isOverLimit) this.report(cells[0], TOO_MANY_CONTROLS);
  }
}

/** Only the parts of cells that changed are applied, so the model may have moved on meanwhile. */
export function editControls<Cell extends ControlCellEdit>(
  model: RatingModel,
  edits: readonly RowEdit<Cell>[],
  present: PresentScores,
  order?: FileOrder,
): EditedControls<Cell> {
  if (edits.length === 0) return { model, problems: [], notes: [] };
  const draft = new ControlDraft(model, present);
  const editor = new ControlEditor<Cell>(draft, order);
  const rows = edits.map((edit) => ({ edit, item: edit.item, lines: editor.read(edit) }));
  editor.rename(rows);
  for (const { edit, lines } of rows) {
    editor.refuseAdopted(edit, lines);
    editor.apply(edit, lines);
    if (draft.isOverLimit) break;
  }
  return { model: draft.toModel(), problems: editor.problems, notes: editor.notes };
}
