import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { Named } from "@/lib/engine/validation/fields";
import type { AnswerSet } from "@/lib/methods/shared/sheets/answer-set";
import { checkRatingColumns, checkReason } from "@/lib/methods/shared/sheets/checks";
import type { PlannedSheet, RatingGrid } from "@/lib/methods/shared/sheets/contract";
import { parameterNamed } from "@/lib/methods/shared/sheets/headings";
import { LevelTracker } from "@/lib/methods/shared/sheets/levels";
import { NameIndex } from "@/lib/methods/shared/sheets/name-index";
import {
  expertTitle,
  NO_EXPERT_COLUMN,
  titleConflict,
} from "@/lib/methods/shared/sheets/row-experts";
import { isBlank, type SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Layout } from "@/lib/shared/importing/layout";
import { AnswerCellReader } from "./answer-cells";
import {
  type AnswerColumn,
  describeMissingColumns,
  type RatingColumns,
  ratingColumnsOf,
} from "./columns";
import { type ItemFinder, itemFinder } from "./find-item";

/** Goes down one sheet, and remembers what a blank cell repeats from the rows above. */
class RatingSheetReader {
  private readonly reader: SheetReader;
  private readonly layout: Layout;
  private readonly columns: RatingColumns;
  private readonly cells: AnswerCellReader;
  private readonly findItem: ItemFinder;
  private readonly itemNames: NameIndex<Named>;
  private readonly levels = new LevelTracker();
  private readonly parametersByName = new Map<string, Scale | undefined>();
  /** The id of the expert in the last title, or else of the sheet's own. */
  private titledExpert: string | undefined;
  /** The last name in the Expert column. */
  private expertName = "";

  constructor(
    sheet: PlannedSheet,
    private readonly grid: RatingGrid,
    private readonly answers: AnswerSet,
  ) {
    this.reader = sheet.reader;
    this.layout = sheet.layout;
    this.columns = ratingColumnsOf(sheet, grid.parameters);
    this.cells = new AnswerCellReader(sheet.reader, answers);
    this.findItem = itemFinder(sheet, grid);
    this.itemNames = new NameIndex(grid.items, ({ name }) => [name]);
    this.titledExpert = sheet.layout.expert;
  }

  read(strict: boolean): void {
    const { reader, layout } = this;
    for (let row = 0; row < layout.headerRow; row++) this.readTitle(row);
    if (!this.checkColumnsExist()) return;
    checkRatingColumns(reader, layout, this.grid.parameters, strict);
    for (const row of reader.dataRows(layout.headerRow)) {
      const isTitle = this.readTitle(row);
      if (!isTitle) this.readRow(row);
    }
    this.cells.noteMixedDecimals();
  }

  private titleIn(row: number): string | undefined {
    if (this.columns.expert !== undefined) return undefined;
    return expertTitle(this.reader.sheet.rows[row] ?? [], this.answers);
  }

  /** Returns whether the row is a title, which says whose answers follow. */
  private readTitle(row: number): boolean {
    const { reader, layout } = this;
    const title = this.titleIn(row);
    if (!title) return false;
    const expert = this.answers.findExpert(reader, row, undefined, title);
    if (expert && layout.expert && expert !== layout.expert)
      reader.report(row, undefined, titleConflict(title));
    this.titledExpert = expert ?? this.titledExpert;
    return true;
  }

  private checkColumnsExist(): boolean {
    const lacksExpert =
      this.columns.expert === undefined &&
      !this.titledExpert &&
      !this.titleIn(this.layout.headerRow + 1);
    const missing = describeMissingColumns(this.columns, this.grid.parameters);
    if (lacksExpert) missing.push(NO_EXPERT_COLUMN);
    if (missing.length === 0) return true;
    this.reader.reportSheet(missing.join(" "), lacksExpert ? "no-expert" : undefined);
    return false;
  }

  private readRow(row: number): void {
    const { reader, columns } = this;
    this.expertName = reader.text(row, columns.expert) || this.expertName;
    const path = this.levels.next(columns.levels.map((column) => reader.text(row, column)));
    const filled = columns.answers.filter((column) => this.isFilled(row, column));
    if (filled.length === 0) return;
    if (!columns.isRowPerAnswer && this.namesNothing(row)) {
      const message =
        "This row names no expert and no item. If it is a total or an average, remove it.";
      reader.report(row, undefined, message);
      return;
    }

    const expert = this.expertOf(row);
    const writtenKey = columns.isRowPerAnswer ? reader.text(row, columns.key) : "";
    const item = writtenKey ? undefined : this.findItem(row, path);
    const rowScale = columns.isRowPerAnswer && !writtenKey ? this.parameterOf(row) : undefined;
    for (const { column, scale = rowScale, reasonColumn } of filled) {
      const key = item && scale ? this.grid.questionKey(item, scale.id) : writtenKey;
      const questionColumn = writtenKey ? columns.key : column;
      checkReason(reader, row, reasonColumn, (text) => this.mayStartRow(text));
      this.cells.read({ row, column, scale, reasonColumn, expert, key, questionColumn });
    }
  }

  /** Beside a question's key, a reason counts even without an answer. */
  private isFilled(row: number, { column, reasonColumn }: AnswerColumn): boolean {
    if (!isBlank(this.reader.text(row, column))) return true;
    return this.columns.key !== undefined && this.reader.text(row, reasonColumn) !== "";
  }

  private namesNothing(row: number): boolean {
    const { expert, id, levels } = this.columns;
    return [expert, id, ...levels].every((column) => !this.reader.text(row, column));
  }

  private mayStartRow(text: string): boolean {
    return this.answers.isExpert(text) || this.itemNames.find(text).length > 0;
  }

  private expertOf(row: number): string | undefined {
    const { reader, columns, expertName } = this;
    if (expertName) return this.answers.findExpert(reader, row, columns.expert, expertName);
    return this.titledExpert ?? reader.report(row, columns.expert, "Say whose answer this is.");
  }

  private parameterOf(row: number): Scale | undefined {
    const { reader, columns, parametersByName } = this;
    const name = reader.text(row, columns.parameter);
    if (!parametersByName.has(name))
      parametersByName.set(name, parameterNamed(name, this.grid.parameters));
    return (
      parametersByName.get(name) ??
      reader.report(row, columns.parameter, `The model has no parameter “${name}”.`)
    );
  }
}

/**
 * Reads a row for each expert and item, or a row for each answer. `strict` is for an import with
 * no preview, where what might be a mistake is refused.
 */
export function readRatings(
  sheet: PlannedSheet,
  grid: RatingGrid,
  answers: AnswerSet,
  strict: boolean,
): void {
  const { reader } = sheet;
  new RatingSheetReader(sheet, grid, answers).read(strict);
  if (!strict && reader.problems.some(({ code }) => code === "unknown-item"))
    reader.noteSheet(
      "If the items are new, first import this sheet as Systems and failure modes, and then again as Ratings.",
    );
}
