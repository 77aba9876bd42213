// Turns the cells about each row's actions into what its controls will say.

import type { Parameter } from "@/lib/engine/methods/rating/model";
import type { CellReading } from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { fold } from "@/lib/files/sheets/sheet";
import type { Details } from "@/lib/methods/rating/worksheet/controls/control-draft";
import type { Detail } from "@/lib/methods/rating/worksheet/controls/fields";
import {
  oneLine,
  readStatus,
  saysNothing,
  splitNumbered,
} from "@/lib/methods/rating/worksheet/controls/read-cells";
import { keptAsEvidence, readDetail } from "@/lib/methods/rating/worksheet/controls/read-detail";
import {
  type DayOrder,
  readDue,
  settleOrder,
} from "@/lib/methods/rating/worksheet/controls/read-due";
import { dayText } from "@/lib/methods/shared/register/status";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { ActionColumns } from "./action-columns";
import { splitLine, splitOwner } from "./action-lines";
import type { SheetColumn } from "./find-layout";
import type { Entry, EntryLine } from "./list-entries";
import { plainScore } from "./score-cells";

/** One action on one row. */
export interface Action {
  entry: Entry;
  row: number;
  /** Empty where there are only scores after it. */
  name: string;
  details: Details;
  /** Lines for the control's evidence. */
  evidence: string[];
  /** By parameter id. */
  residuals: Map<string, Answer>;
  /** The actions that this one stands for together. */
  parts?: Action[];
}

export interface ScoreReading {
  read: (text: string, parameter: Parameter) => CellReading;
  /** Whether an answer only repeats the row's present score. */
  isPresent: (entry: Entry, parameter: string, answer: Answer) => boolean;
}

export interface FoundActions {
  actions: Action[];
  /** The cells that belong to no action, by the column's position. */
  leftovers: Map<Entry, Map<number, string>>;
}

const NO_POSITION = -1;

class ActionReader {
  readonly found: FoundActions = { actions: [], leftovers: new Map() };
  private readonly details: Map<Detail, SheetColumn>;
  private readonly lines = new Map<Entry, EntryLine[]>();
  private order: DayOrder = "day-first";
  private hasAssumedDone = false;

  constructor(
    private readonly reader: SheetReader,
    private readonly columns: ActionColumns,
    private readonly scores: ScoreReading,
    entries: readonly Entry[],
  ) {
    this.details = new Map(columns.details);
    const owner = columns.details.get("owner");
    const hasDates = owner && !columns.details.has("due") && /date/i.test(owner.heading);
    const due = hasDates ? { ...owner, position: NO_POSITION } : undefined;
    if (due) this.details.set("due", due);
    for (const entry of entries) {
      const lines = entry.lines.flatMap((line) => splitLine(line, columns));
      this.lines.set(
        entry,
        owner && due ? lines.map((line) => splitOwner(line, owner, due)) : lines,
      );
    }
  }

  private textIn({ texts }: EntryLine, column: SheetColumn | undefined): string {
    return (column && texts.get(column.position)) ?? "";
  }

  settleDates(): void {
    const column = this.details.get("due");
    if (!column) return;
    const texts = [...this.lines.values()].flat().map((line) => this.textIn(line, column));
    const { order, note } = settleOrder(column.heading, texts);
    this.order = order;
    if (note) this.reader.noteSheet(note);
    const period = texts.find((text) => readDue(text)?.isPeriod);
    if (period) {
      const day = dayText(readDue(period)?.day ?? "");
      this.reader.noteSheet(`A date without a day is due on its last, so “${period}” is ${day}.`);
    }
  }

  private readDetails(line: EntryLine): Pick<Action, "details" | "evidence"> {
    const details: Details = {};
    const evidence: string[] = [];
    for (const [detail, column] of this.details) {
      const text = this.textIn(line, column);
      const reading = readDetail(detail, text, this.order);
      if (reading.kind === "wrong") {
        this.reader.report(line.row, column.position, reading.message);
      } else if (reading.kind === "unread") {
        evidence.push(`${column.heading}: ${text}`);
        this.reader.note(line.row, column.position, keptAsEvidence(reading.message));
      } else if (reading.details.evidence) {
        evidence.push(reading.details.evidence);
      } else if (reading.details[detail] !== undefined) {
        Object.assign(details, reading.details);
      }
    }
    return { details, evidence };
  }

  private readResiduals(line: EntryLine): Map<string, Answer> {
    const residuals = new Map<string, Answer>();
    for (const [parameter, column] of this.columns.residuals) {
      const text = plainScore(this.textIn(line, column));
      if (saysNothing(text) && text !== "0") continue;
      const reading = this.scores.read(text, parameter);
      if (!reading.ok) this.reader.reject(line.row, column.position, reading.message);
      else if (
        reading.answer &&
        reading.answer.form !== "unknown" &&
        reading.answer.form !== "abstain"
      )
        residuals.set(parameter.id, reading.answer);
    }
    return residuals;
  }

  /** Beside a recommended action, what was taken is its evidence. Alone, it is the action. */
  private readNamed(entry: Entry, line: EntryLine): Action[] {
    const { actions, taken } = this.columns;
    const recommended = actions
      .map((column) => this.textIn(line, column))
      .filter((text) => !saysNothing(text));
    const written = this.textIn(line, taken);
    const done = saysNothing(written) ? "" : written;
    const names = recommended.length === 0 && done && !readStatus(done) ? [done] : recommended;
    if (names.length === 0) return [];
    const { details, evidence } = this.readDetails(line);
    if (done && recommended.length > 0) evidence.unshift(done);
    if (done && saysNothing(this.textIn(line, this.details.get("status")))) {
      details.status = readStatus(done) ?? "done";
      this.hasAssumedDone ||= !readStatus(done);
    }
    return names.map((name) => ({
      entry,
      row: line.row,
      name,
      details: { ...details },
      evidence,
      residuals: new Map(),
    }));
  }

  private leave(
    entry: Entry,
    line: EntryLine,
    columns: readonly (SheetColumn | undefined)[],
  ): void {
    const left = this.found.leftovers.get(entry) ?? new Map<number, string>();
    for (const column of columns) {
      const text = this.textIn(line, column);
      if (!column || saysNothing(text) || left.get(column.position) === text) continue;
      left.set(column.position, `${left.get(column.position) ?? ""}\n${text}`.trim());
    }
    this.found.leftovers.set(entry, left);
  }

  /** Scores that fall with no action named are a control, unless the sheet says that there is none. */
  private readUnnamed(entry: Entry, line: EntryLine, residuals: Action["residuals"]): Action[] {
    const { actions, taken, details } = this.columns;
    const moves = [...residuals].some(([id, answer]) => !this.scores.isPresent(entry, id, answer));
    const denial = [...actions, taken]
      .map((column) => this.textIn(line, column))
      .find((text) => /^no/i.test(text));
    if (moves && !denial) {
      this.reader.note(
        line.row,
        undefined,
        "This row has scores after an action, and names none. They get a control of their own, for you to name.",
      );
      return [{ entry, row: line.row, name: "", ...this.readDetails(line), residuals }];
    }
    const owner = this.textIn(line, details.get("owner"));
    const date = details.has("due") ? "" : this.textIn(line, this.details.get("due"));
    const texts = new Map(line.texts).set(
      details.get("owner")?.position ?? NO_POSITION,
      `${owner} ${date}`.trim(),
    );
    this.leave(entry, { ...line, texts }, [taken, ...details.values()]);
    if (moves) {
      this.leave(entry, line, [...this.columns.residuals.values()]);
      this.reader.note(
        line.row,
        undefined,
        `The action is “${denial}”, yet the scores after it differ. They are kept as text.`,
      );
    }
    return [];
  }

  /** One set of scores beside several actions is their joint effect, and not that of each. */
  private shareOut(entry: Entry, rated: readonly Action[]): Action[] {
    const [first] = rated;
    const scoresOf = ({ residuals }: Action): string => JSON.stringify([...residuals]);
    if (!first || rated.length < 2 || rated.some((action) => scoresOf(action) !== scoresOf(first)))
      return [];
    const { row, residuals } = first;
    const name = rated.map((action) => oneLine(action.name)).join(" + ");
    const status = rated.every(({ details }) => details.status === "done") ? "done" : undefined;
    for (const action of rated) action.residuals = new Map();
    this.reader.note(
      row,
      undefined,
      "Several actions share these scores, so the scores go to one more control, which requires them all.",
    );
    return [
      {
        entry,
        row,
        name,
        details: status ? { status } : {},
        evidence: [],
        residuals,
        parts: [...rated],
      },
    ];
  }

  /** One cost written beside several actions is their total, and must not count for each. */
  private countCostOnce(actions: readonly Action[], entry: Entry): void {
    for (const detail of ["cost", "yearlyCost"] as const) {
      const position = this.details.get(detail)?.position ?? NO_POSITION;
      for (const { row, texts } of entry.lines) {
        const [first, ...others] = actions.filter(
          (action) => action.row === row && action.details[detail],
        );
        if (!first || others.length === 0 || splitNumbered(texts.get(position) ?? "")) continue;
        for (const other of others) delete other.details[detail];
        this.reader.note(
          row,
          position,
          "Several actions share this cost, and the first has all of it. Divide it under Controls.",
        );
      }
    }
  }

  private readEntry(entry: Entry, lines: readonly EntryLine[]): void {
    const actions: Action[] = [];
    for (const line of lines) {
      const named = this.readNamed(entry, line);
      const residuals = this.readResiduals(line);
      if (residuals.size === 0) this.leave(entry, line, [this.columns.product]);
      if (named.length === 0) actions.push(...this.readUnnamed(entry, line, residuals));
      for (const action of named) {
        // With a row for each expert, an action is written once for each of them.
        const isSame = ({ name, details }: Action): boolean =>
          fold(name) === fold(action.name) &&
          JSON.stringify(details) === JSON.stringify(action.details);
        if (!actions.some(isSame)) actions.push({ ...action, residuals });
      }
    }
    this.countCostOnce(actions, entry);
    const rated = actions.filter(({ name, residuals }) => name && residuals.size > 0);
    this.found.actions.push(...actions, ...this.shareOut(entry, rated));
  }

  read(): void {
    for (const [entry, lines] of this.lines) {
      if (!this.reader.hasTooManyProblems) this.readEntry(entry, lines);
    }
    if (this.hasAssumedDone)
      this.reader.noteSheet(
        `An action with a text under “${this.columns.taken?.heading}” and no status counts as done.`,
      );
  }
}

export function readActions(
  reader: SheetReader,
  columns: ActionColumns,
  entries: readonly Entry[],
  scores: ScoreReading,
): FoundActions {
  const actions = new ActionReader(reader, columns, scores, entries);
  actions.settleDates();
  actions.read();
  return actions.found;
}
