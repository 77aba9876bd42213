// A team's whole worksheet as a new study: its template, tree, texts, scores and experts.

import { LIMITS } from "@/lib/engine/core/limits";
import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { settingsSchema } from "@/lib/engine/pairwise/settings";
import type { AnswerRow, Expert } from "@/lib/engine/panel/records";
import { readStudy } from "@/lib/engine/study/read-study";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { formatProblem } from "@/lib/engine/validation/problem";
import { type Book, fold, type Sheet } from "@/lib/files/sheets/sheet";
import { UnreadableFile } from "@/lib/files/unreadable-file";
import { rescale } from "@/lib/methods/rating/edits/rescale";
import { readExportedWorksheet } from "@/lib/methods/rating/sheets/exported/as-reading";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { RISK_MATRIX_MODEL } from "@/lib/methods/rating/templates/risk-matrix";
import { cornerOf } from "@/lib/methods/shared/sheets/headings";
import { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { WorksheetReading } from "@/lib/methods/shared/sheets/worksheet-reading";
import { freshId } from "@/lib/shared/ids";
import {
  type ColumnPreview,
  USUAL_SCORES,
  type WorksheetChoices,
} from "@/lib/shared/importing/worksheet";
import { TEAM_NAME } from "@/lib/shared/team-scores";
import { list } from "@/lib/shared/text";
import { chooseRange, type Range } from "./choose-range";
import {
  columnsMeaning,
  findLayout,
  type SheetColumn,
  scoreColumns,
  type WorksheetLayout,
} from "./find-layout";
import { type Entry, listEntries, textColumns } from "./list-entries";
import { mergeEntries } from "./merge-entries";
import { checkProducts, noteUnrated, readScores, type Score } from "./read-scores";
import { noteRepeatedScores, summarise } from "./summarise";
import { takeActions } from "./take-actions";

interface Template {
  name: string;
  model: RatingModel;
  /** The id of the parameter that each of the usual scores becomes. */
  parameters: Record<string, string>;
}

const FMEA: Template = { name: "FMEA", model: FMEA_MODEL, parameters: { S: "S", O: "O", D: "D" } };
const RISK_MATRIX: Template = {
  name: "Risk register",
  model: RISK_MATRIX_MODEL,
  parameters: { S: "S", O: "L" },
};

const VOCABULARY = { parameters: USUAL_SCORES };
const TOP_ROWS = 20;
const SAMPLES = 3;
const MAX_SAMPLE_LENGTH = 80;

/** The first with the most scores filled in, and then the most headings that are known. */
function likeliestSheet(sheets: readonly Sheet[]): number {
  const merits = sheets.map((sheet) => {
    const { columns, recognised, isExport } = findLayout(cornerOf(sheet), VOCABULARY);
    const filled = scoreColumns(columns).filter(({ samples }) => samples.length > 0);
    return (isExport ? 1_000 : 0) + 100 * Math.min(filled.length, 2) + recognised;
  });
  return merits.indexOf(Math.max(...merits));
}

function noteOtherSheets(reader: SheetReader, sheets: readonly Sheet[]): void {
  const others = sheets.filter((sheet) => sheet !== reader.sheet && sheet.rows.length > 0);
  if (others.length === 0) return;
  const names = list(others.map(({ name }) => `“${name}”`));
  reader.noteSheet(
    `Only this sheet is read, and not ${names}. The study's Import tab can add more.`,
  );
}

function chooseTemplate({ columns }: WorksheetLayout): Template {
  if (columnsMeaning(columns, "score:D").length > 0) return FMEA;
  if (scoreColumns(columns).length > 0) return RISK_MATRIX;
  return /failure/i.test(columnsMeaning(columns, "name")[0]?.heading ?? "") ? FMEA : RISK_MATRIX;
}

/** The template on the sheet's scale. The sheet's own columns of text replace the template's. */
function startingModel(
  { model }: Template,
  { min, max }: Range,
  layout: WorksheetLayout,
): RatingModel {
  const isUsual = min === model.outcome.min && max === model.outcome.max;
  const scaled = isUsual ? model : rescale(model, { min, max, steps: max - min + 1 });
  return textColumns(layout.columns).length > 0 ? { ...scaled, columns: [] } : scaled;
}

function scalesOf(template: Template, { parameters }: RatingModel): Map<string, Scale> {
  return new Map(
    Object.entries(template.parameters).flatMap(([usual, id]) =>
      parameters.filter((scale) => scale.id === id).map((scale) => [usual, scale] as const),
    ),
  );
}

function noteMissingColumns(
  reader: SheetReader,
  { columns }: WorksheetLayout,
  scales: ReadonlyMap<string, Scale>,
): void {
  const missing = [...scales]
    .filter(([id]) => columnsMeaning(columns, `score:${id}`).length === 0)
    .map(([, { name }]) => name);
  if (missing.length > 0)
    reader.noteSheet(`No column is read as ${list(missing, 5, "disjunction")}.`);
}

function toPanel(
  scores: readonly Score[],
  ids: ReadonlyMap<Entry, string>,
): { experts: Expert[]; answers: AnswerRow[] } {
  const experts = new Map<string, Expert>();
  const taken = new Set<string>();
  const answers = scores.map(({ expert: name = TEAM_NAME, entry, scale, answer, reason }) => {
    const expert = experts.get(fold(name)) ?? {
      id: freshId(name, taken, "expert"),
      name,
      weight: 1,
      onPaper: true,
    };
    experts.set(fold(name), expert);
    taken.add(expert.id);
    const row = { expert: expert.id, question: ratingKey(ids.get(entry) ?? "", scale.id), answer };
    return reason ? { ...row, rationale: reason } : row;
  });
  return { experts: [...experts.values()], answers };
}

/** What stands above the headings. Its first line is the title, if it is a single cell. */
function titleBlock(
  { rows }: Sheet,
  { headerRow, columns }: WorksheetLayout,
  fileName: string,
): { title: string; description?: string } {
  const lines = rows.slice(0, headerRow).map((cells) => [...new Set(cells.filter(Boolean))]);
  const upper = rows[headerRow - 1] ?? [];
  const isUpperHeading = columns.some(
    ({ expert, heading, position }) => expert || (heading && upper[position] === heading),
  );
  const filled = lines.slice(0, isUpperHeading ? -1 : undefined).filter(({ length }) => length > 0);
  const [first = []] = filled;
  const isTitled = first.length === 1 && at(first, 0).length <= LIMITS.nameLength;
  const stem = fileName.replace(/\.\w+$/, "").slice(0, LIMITS.nameLength);
  const rest = filled.slice(isTitled ? 1 : 0).map((cells) => cells.join(" "));
  return {
    title: (isTitled ? at(first, 0).replace(/\s+/g, " ") : stem.trim()) || "Untitled study",
    description: rest.join("\n").slice(0, LIMITS.textLength) || undefined,
  };
}

function previewColumn(column: SheetColumn): ColumnPreview {
  const { position, heading, meaning, expert } = column;
  const samples = column.samples.slice(0, SAMPLES).map((cell) => cell.slice(0, MAX_SAMPLE_LENGTH));
  return { position, heading: heading.slice(0, MAX_SAMPLE_LENGTH), meaning, expert, samples };
}

function topRowsOf({ rows }: Sheet, headerRow: number): string[] {
  return rows
    .slice(0, Math.max(TOP_ROWS, headerRow + 1))
    .map((cells) => cells.filter(Boolean).join(", ").slice(0, MAX_SAMPLE_LENGTH));
}

/** Through the reader of study files, so that what is stored or printed is sure to open. */
function checked(reader: SheetReader, draft: Study<RatingModel>): Study | undefined {
  if (reader.problems.length > 0) return undefined;
  const study = readStudy(draft);
  if (study.ok) return study.value;
  for (const problem of study.problems) reader.reportSheet(formatProblem(problem));
  return undefined;
}

/** Changes nothing. The file's name titles a sheet that has no title. Throws UnreadableFile. */
export function readWorksheet(
  book: Book,
  choices: WorksheetChoices = {},
  fileName = "",
): WorksheetReading {
  const exported = readExportedWorksheet(book);
  if (exported) return exported;
  const { sheets } = book;
  const position = choices.sheet ?? likeliestSheet(sheets);
  const sheet = sheets[position];
  if (!sheet) throw new UnreadableFile("The workbook has no such sheet.");
  const reader = new SheetReader(sheet);
  const layout = findLayout(sheet, VOCABULARY, choices);
  const entries = listEntries(reader, layout);
  const template = chooseTemplate(layout);
  const usual = template.model.outcome;
  const { range, doubt } = chooseRange(reader, layout, entries, usual, choices.scale);
  const start = startingModel(template, range, layout);
  const scales = scalesOf(template, start);
  const { scores, codes, hasDetectionCodes, forActions } = readScores(
    reader,
    layout,
    entries,
    scales,
    choices,
  );
  const actions = takeActions(reader, layout, entries, start.parameters, forActions);
  const { model: withItems, ids } = mergeEntries(reader, actions.layout, entries, start);
  const model = actions.addTo(withItems, ids);

  noteOtherSheets(reader, sheets);
  noteMissingColumns(reader, layout, scales);
  noteRepeatedScores(reader, layout);
  noteUnrated(reader, entries, scores, scales.size);
  checkProducts(reader, layout, scores, scales.size);
  const draft: Study<RatingModel> = {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    ...titleBlock(sheet, layout, fileName),
    model,
    settings: settingsSchema.parse({}),
    ...toPanel(scores, ids),
  };

  return {
    study: checked(reader, draft),
    problems: reader.problems.toSorted((one, other) => (one.row ?? -1) - (other.row ?? -1)),
    notes: reader.notes,
    sheetNames: sheets.map(({ name }) => name),
    sheet: position,
    headerRow: layout.headerRow,
    topRows: topRowsOf(sheet, layout.headerRow),
    columns: layout.columns.map(previewColumn),
    range,
    questions: { scale: doubt, codes, hasDetectionCodes },
    summary: summarise(draft, layout, template.name),
  };
}
