// Goes down a worksheet, and gathers its rows into the things that are rated.

import { LIMITS } from "@/lib/engine/core/limits";
import { COLUMN_ROLES } from "@/lib/engine/items/columns";
import { fold, UNCOMPUTED_FLAW } from "@/lib/files/sheets/sheet";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Meaning } from "@/lib/shared/importing/worksheet";
import {
  columnsMeaning,
  type SheetColumn,
  scoreColumns,
  type WorksheetLayout,
} from "./find-layout";
import { bareWords, scoreKindOf } from "./heading-meanings";
import { plainScore } from "./score-cells";
import { type Line, sortLines } from "./sort-lines";

export interface ScoreCell {
  /** The row that it scores. A severity may be written in a row above, its `sourceRow`. */
  row: number;
  sourceRow: number;
  column: SheetColumn;
  /** Undefined where the sheet names nobody. */
  expert?: string;
}

/** One row's texts, by the column's position. */
export interface EntryLine {
  row: number;
  texts: Map<number, string>;
}

/** One thing to rate: a risk, a failure mode, or one cause of a failure mode. */
export interface Entry {
  row: number;
  /** From the top of the tree down. */
  groups: string[];
  name: string;
  reference: string;
  description: string;
  /** By the column's position. */
  texts: Map<number, string>;
  /** The rows whose texts were joined. Each may have an action of its own. */
  lines: EntryLine[];
  scores: ScoreCell[];
}

const TEXT_MEANINGS: readonly Meaning[] = [
  ...COLUMN_ROLES,
  "cost",
  "yearlyCost",
  "evidence",
  "text",
  "hidden",
];
const DITTO = /^(["”〃]|''|ditto|(same )?as above)$/i;
const DASH = /^[-–—]$/;

export function textColumns(columns: readonly SheetColumn[]): SheetColumn[] {
  return columns.filter(({ meaning }) => TEXT_MEANINGS.includes(meaning));
}

/** From the top of the tree down: left to right, unless they follow the name. */
function levelColumns(columns: readonly SheetColumn[]): SheetColumn[] {
  const levels = columnsMeaning(columns, "level");
  const nameAt = columnsMeaning(columns, "name")[0]?.position ?? 0;
  const isUpwards = levels.every(({ position }) => position > nameAt);
  const startsAtTop = /^(system|level 1|area)$/.test(bareWords(levels[0]?.heading ?? ""));
  return isUpwards && !startsAtTop ? levels.reverse() : levels;
}

function addTexts(entry: Entry, { texts, lines }: Entry): void {
  entry.lines.push(...lines);
  for (const [position, text] of texts) {
    const earlier = entry.texts.get(position);
    if (!earlier) entry.texts.set(position, text);
    else if (!`\n${earlier}\n`.includes(`\n${text}\n`))
      entry.texts.set(position, `${earlier}\n${text}`);
  }
}

class EntryLister {
  readonly entries: Entry[] = [];
  private readonly levels: SheetColumn[];
  private readonly texts: SheetColumn[];
  private readonly scores: SheetColumn[];
  /** The levels and then the name, as the rows so far leave them. */
  private path: string[] = [];
  private banner = "";
  /** The numbered rows, such as 1 and 1.2, that the present row lies within. */
  private outline: { reference: string; name: string }[] = [];
  private expert = "";
  private previous?: Entry;
  /**
   * With a row for each expert: the entries that look alike, and how many each expert has rated.
   */
  private readonly alike = new Map<string, { entries: Entry[]; rated: Map<string, number> }>();
  private readonly referenceNamesItem: boolean;

  constructor(
    private readonly reader: SheetReader,
    private readonly layout: WorksheetLayout,
    private readonly lines: readonly Line[],
  ) {
    this.levels = levelColumns(layout.columns);
    this.texts = textColumns(layout.columns);
    this.scores = scoreColumns(layout.columns);
    // Beside an Expert column, references that never repeat only number the rows.
    const references = lines.map(({ row }) => this.cell(row, "reference"));
    const experts = new Set(lines.map(({ row }) => this.cell(row, "expert")));
    this.referenceNamesItem = experts.size < 2 || new Set(references).size < references.length;
  }

  read(): void {
    for (const [position, { row, banner }] of this.lines.entries()) {
      if (banner) {
        this.banner = banner;
        this.path = [];
      } else if (!this.readOutlineRow(row, this.lines[position + 1]?.row)) this.readRow(row);
      if (this.entries.length > LIMITS.items) return;
    }
  }

  private cell(row: number, meaning: Meaning): string {
    const [column] = columnsMeaning(this.layout.columns, meaning);
    return this.reader.freeText(row, column?.position);
  }

  private filledScores(row: number): SheetColumn[] {
    return this.scores.filter(({ position }) => plainScore(this.reader.text(row, position)));
  }

  /** Returns whether the row is a group, as an unscored 1.2 is when 1.2.1 follows it. */
  private readOutlineRow(row: number, nextRow: number | undefined): boolean {
    if (this.levels.length > 0 || this.layout.isExport) return false;
    const reference = this.cell(row, "reference").replace(/(\.0)?\.?$/, "");
    if (reference === "") return false;
    this.outline = this.outline.filter((above) => reference.startsWith(`${above.reference}.`));
    const name = this.cell(row, "name");
    const next = nextRow === undefined ? "" : this.cell(nextRow, "reference");
    const hasTexts = this.texts.some(({ position }) => this.reader.text(row, position));
    const isBare = !hasTexts && this.filledScores(row).length === 0;
    if (!name || !isBare || !next.startsWith(`${reference}.`)) return false;
    this.outline.push({ reference, name });
    return true;
  }

  /** A blank cell means "as above", until a level above it changes. */
  private followPath(written: readonly string[]): { isSameGroup: boolean } {
    const changed = written.findIndex(
      (cell, level) => cell !== "" && fold(cell) !== fold(this.path[level] ?? ""),
    );
    const kept = changed === -1 ? this.path : this.path.slice(0, changed);
    const inherited = this.layout.isExport ? [] : kept;
    this.path = written.map((cell, level) => cell || (inherited[level] ?? ""));
    return { isSameGroup: changed === -1 || changed === this.levels.length };
  }

  private textsIn(row: number): Map<number, string> {
    const { reader, layout, previous } = this;
    const texts = new Map<number, string>();
    const above = previous?.lines.at(-1)?.texts;
    for (const { position, meaning } of this.texts) {
      const isFigure = meaning === "residual" || meaning === "hidden";
      if (isFigure && reader.sheet.flaws[`${row},${position}`] === UNCOMPUTED_FLAW) {
        reader.note(row, position, "This formula was never computed, so the cell is left empty.");
        continue;
      }
      const written = reader.freeText(row, position).replace(/\r\n?/g, "\n");
      const isDitto = !layout.isExport && DITTO.test(written);
      const text = isDitto
        ? (above?.get(position) ?? previous?.texts.get(position) ?? written)
        : written;
      if (text) texts.set(position, text);
    }
    return texts;
  }

  private textOf({ texts }: Pick<Entry, "texts">, meaning: Meaning): string {
    return columnsMeaning(this.texts, meaning)
      .map(({ position }) => texts.get(position) ?? "")
      .filter(Boolean)
      .join("; ");
  }

  private inherit(entry: Entry, meaning: Meaning): void {
    if (this.textOf(entry, meaning)) return;
    for (const { position } of columnsMeaning(this.texts, meaning)) {
      const text = this.previous?.texts.get(position);
      if (text) entry.texts.set(position, text);
    }
  }

  /** A further cause of a failure mode has that mode's effect, and so its severity. */
  private inheritEffect(entry: Entry, previous: Entry): void {
    if (this.textOf(entry, "effect")) return;
    this.inherit(entry, "effect");
    for (const score of previous.scores) {
      const isSeverity = scoreKindOf(bareWords(score.column.heading)) === "S";
      const isWritten = entry.scores.some(({ column }) => column === score.column);
      const isSameExpert = score.expert === (score.column.expert ?? (this.expert || undefined));
      if (isSeverity && isSameExpert && !isWritten) entry.scores.push({ ...score, row: entry.row });
    }
  }

  private toEntry(row: number): Entry {
    const above = [this.banner, ...this.outline.map(({ name }) => name)];
    const levels = this.path.slice(0, -1).flatMap((level) => level.split(" › "));
    // A name merged across two levels is one level.
    const groups = [...above, ...levels]
      .filter(Boolean)
      .filter((name, level, all) => this.layout.isExport || name !== all[level - 1]);
    const texts = this.textsIn(row);
    return {
      row,
      groups,
      name: this.path.at(-1) ?? "",
      reference: this.cell(row, "reference"),
      description: this.cell(row, "description"),
      texts,
      lines: [{ row, texts: new Map(texts) }],
      scores: this.filledScores(row).map((column) => ({
        row,
        sourceRow: row,
        column,
        expert: column.expert ?? (this.expert || undefined),
      })),
    };
  }

  private identityOf(entry: Entry): string {
    const reference = this.referenceNamesItem ? entry.reference : "";
    const cause = this.textOf(entry, "cause");
    return JSON.stringify([...entry.groups, entry.name, reference, cause].map(fold));
  }

  /** Merged cells repeat a whole entry beside each of its actions. */
  private repeats(entry: Entry, previous: Entry): boolean {
    const scoresOf = ({ scores }: Entry): string =>
      scores
        .map(({ sourceRow, column, expert }) => [
          expert,
          column.position,
          this.reader.text(sourceRow, column.position),
        ])
        .join();
    return (
      this.identityOf(entry) === this.identityOf(previous) &&
      this.textOf(entry, "effect") === this.textOf(previous, "effect") &&
      scoresOf(entry) === scoresOf(previous)
    );
  }

  /** Each expert's first row for a thing is one entry, their second row another. */
  private add(entry: Entry): void {
    const identity = this.identityOf(entry);
    const alike = this.alike.get(identity) ?? { entries: [], rated: new Map<string, number>() };
    this.alike.set(identity, alike);
    const turn = alike.rated.get(fold(this.expert)) ?? 0;
    alike.rated.set(fold(this.expert), turn + 1);
    const shared = alike.entries[turn];
    if (shared) {
      addTexts(shared, entry);
      shared.scores.push(...entry.scores);
    } else {
      alike.entries.push(entry);
      this.entries.push(entry);
    }
    this.previous = shared ?? entry;
  }

  private readRow(row: number): void {
    const { reader, layout, previous } = this;
    const cells = this.levels.map(({ position }) => reader.freeText(row, position));
    const written = [...cells, this.cell(row, "name")].map((cell) =>
      !layout.isExport && (DITTO.test(cell) || DASH.test(cell)) ? "" : cell,
    );
    const { isSameGroup } = this.followPath(written);
    this.expert = this.cell(row, "expert") || this.expert;
    const entry = this.toEntry(row);
    const continuesName = written.at(-1) === "" && entry.name !== "";

    if (previous && !layout.isExport) {
      const isNewReference = entry.reference !== "" && entry.reference !== previous.reference;
      const isNewCause = this.textOf(entry, "cause") !== "";
      const isMoreText = entry.scores.length === 0 && !isNewCause && !isNewReference;
      if (continuesName && isMoreText && !entry.description) {
        addTexts(previous, entry);
        return;
      }
      if (isSameGroup && (continuesName || !cells.some(Boolean))) this.inherit(entry, "function");
      if (continuesName) this.inheritEffect(entry, previous);
      if (continuesName && this.cell(row, "expert")) {
        this.inherit(entry, "cause");
        entry.reference ||= previous.reference;
      }
      if (this.repeats(entry, previous) && entry.description === previous.description) {
        reader.note(
          row,
          undefined,
          `This repeats row ${previous.row + 1}, so the two are one item.`,
        );
        addTexts(previous, entry);
        return;
      }
    }

    if (entry.name === "") {
      // A row with only a system's name heads the rows below it.
      if (entry.scores.length === 0 && entry.texts.size === 0 && !entry.description) return;
      entry.name = entry.description || entry.groups.pop() || entry.reference || `Row ${row + 1}`;
      reader.note(row, undefined, `This row has no name, so it is called “${entry.name}”.`);
    }
    this.add(entry);
  }
}

export function listEntries(reader: SheetReader, layout: WorksheetLayout): Entry[] {
  if (columnsMeaning(layout.columns, "name").length === 0) {
    reader.reportSheet(
      "No column names the failure modes or risks. Head one “Failure mode” or “Risk”.",
    );
    return [];
  }
  const lister = new EntryLister(reader, layout, sortLines(reader, layout));
  lister.read();
  if (lister.entries.length === 0)
    reader.reportSheet("No row below the headings names a failure mode or risk.");
  return lister.entries;
}
