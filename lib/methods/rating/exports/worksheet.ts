import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import { lookUp } from "@/lib/engine/validation/fields";
import { fold } from "@/lib/files/sheets/sheet";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import {
  type ControlRow,
  controlCell,
  controlsOn,
} from "@/lib/methods/rating/worksheet/controls/control-cells";
import {
  ACTION_FIELD,
  type ControlField,
  columnsBesideControls,
  controlFields,
  followUpColumns,
} from "@/lib/methods/rating/worksheet/controls/fields";
import {
  type Figures,
  figuresAfter,
  figuresOf,
  NO_FIGURES,
  type RowFigures,
  roundFigure,
} from "@/lib/methods/rating/worksheet/figures";
import { type Row, rowsOf } from "@/lib/methods/rating/worksheet/rows";
import type { NamedTable } from "@/lib/methods/shared/export-contract";
import type { WorksheetSource } from "@/lib/methods/shared/worksheet-file";
import { indexText } from "@/lib/shared/text";
import {
  exportedText,
  ID_HEADING,
  ORIGIN_NAME,
  type Origin,
  type SheetColumn,
  WORKSHEET_NAME,
  writeOrigin,
} from "./worksheet-format";

const LEVEL_HEADINGS = ["System", "Subsystem", "Component"];
const WORDED_FIELDS = [ACTION_FIELD, "owner", "due", "status", "evidence"];

type FigureCell = (row: RowFigures) => Cell;

function figureCells(model: RatingModel, { levels }: Figures): Record<string, FigureCell> {
  return {
    ...(hasRpn(model) && {
      RPN: ({ rpn }: RowFigures) => (rpn === undefined ? "" : roundFigure(rpn)),
    }),
    ...(model.priority && { Priority: ({ level }: RowFigures) => levels[level ?? -1] ?? "" }),
    Index: ({ index }) => (index === undefined ? "" : Number(indexText(index, model.outcome))),
    Rank: ({ rank }) => rank ?? "",
    Flag: ({ severe }) => (severe ? "Severe" : ""),
  };
}

/** Columns are known again by their headings, so a repeated one is numbered. */
function withDistinctHeadings(columns: readonly SheetColumn[]): SheetColumn[] {
  const taken = new Set<string>();
  const headings = new Map<SheetColumn, string>();
  // A team's own "RPN" or "Severity" gives way to the one that has a meaning here.
  const isText = ({ kind }: SheetColumn): number => Number(kind === "text");
  for (const column of columns.toSorted((one, other) => isText(one) - isText(other))) {
    let { heading } = column;
    for (let count = 2; taken.has(fold(heading)); count++) heading = `${column.heading} (${count})`;
    taken.add(fold(heading));
    headings.set(column, heading);
  }
  return columns.map((column) => ({ ...column, heading: headings.get(column) ?? column.heading }));
}

/** A study that keeps its actions as text has no second set of columns for them. */
function exportedFields(model: RatingModel): ControlField[] {
  const hasOnlyTexts = followUpColumns(model).length > 0 && !model.controls?.length;
  return hasOnlyTexts ? [] : controlFields(model);
}

function sheetColumns(model: RatingModel, rows: Row[], figureNames: string[]): SheetColumn[] {
  const column = (kind: SheetColumn["kind"], heading: string, id = ""): SheetColumn => ({
    heading,
    kind,
    id,
  });
  const depth = rows.reduce((most, { place }) => Math.max(most, place.length), 0);
  const levels = Array.from({ length: depth }, (_, level) =>
    column("level", LEVEL_HEADINGS[level] ?? `Level ${level + 1}`, String(level)),
  );
  const isDescribed = rows.some(({ item }) => item.description);
  const fields = exportedFields(model);
  const texts = fields.length > 0 ? columnsBesideControls(model) : (model.columns ?? []);
  return withDistinctHeadings([
    column("reference", "Reference"),
    ...levels,
    column("name", "Failure mode or hazard"),
    ...(isDescribed ? [column("description", "Description")] : []),
    ...texts.map(({ id, name }) => column("text", name, id)),
    ...model.parameters.map(({ id, name }) => column("score", name, id)),
    ...figureNames.map((name) => column("figure", name, name)),
    ...fields.map(({ id, heading }) => column("control", heading, id)),
    column("id", ID_HEADING),
  ]);
}

/** A known value or a team's answer as it was given, and a panel's score as a number. */
function scoreTexts(
  { study, scoredByTeam }: WorksheetSource<RatingModel>,
  rows: Row[],
  figures: Figures,
): Record<string, string> {
  const { parameters, given } = study.model;
  const own = new Map(scoredByTeam ? study.answers.map((row) => [row.question, row.answer]) : []);
  const scores: Record<string, string> = {};
  for (const { item } of rows) {
    for (const parameter of parameters) {
      const key = ratingKey(item.id, parameter.id);
      const answer = lookUp(given, key) ?? own.get(key);
      const panel = lookUp(lookUp(figures.rows, item.id)?.scores, parameter.id);
      if (answer) scores[key] = writeRatingCell(answer, parameter);
      else if (panel) scores[key] = String(roundFigure(panel.score));
    }
  }
  return scores;
}

function controlTexts(
  model: RatingModel,
  rows: Row[],
  figures: Figures,
  scores: Origin["scores"],
): Origin["controls"] {
  const fields = exportedFields(model);
  const controlled = rows.filter(({ item }) => controlsOn(model, item.id).length > 0);
  const cells = controlled.map(({ item: { id: item } }) => {
    const row: ControlRow = {
      model,
      item,
      present: (parameter) => lookUp(scores, ratingKey(item, parameter)) ?? "",
      reRated: (control, parameter) =>
        lookUp(figuresAfter(figures, item, control)?.reRated, parameter),
    };
    return [item, Object.fromEntries(fields.map((field) => [field.id, controlCell(row, field)]))];
  });
  return Object.fromEntries(cells);
}

/** Scores and costs go as numbers, and whatever people wrote stays text. */
function holdsNumbers({ kind, id }: SheetColumn): boolean {
  return kind === "score" || (kind === "control" && !WORDED_FIELDS.includes(id));
}

function scaleRows({ parameters }: RatingModel): Cell[][] {
  const terms = parameters.flatMap(({ name, min, max, terms }) =>
    terms.map((term) => [name, `${min} to ${max}`, term.name, term.description ?? ""]),
  );
  return [["Parameter (for reading only)", "Range", "Term", "Meaning"], ...terms];
}

/** The worksheet, what its scores mean, and the rest of the study for importing it again. */
export function worksheetTables(source: WorksheetSource<RatingModel>): NamedTable[] {
  const { study, result, scoredByTeam } = source;
  const { model } = study;
  const rows = rowsOf(model.items);
  const figures = result ? figuresOf({ model, result }) : NO_FIGURES;
  const computed = figureCells(model, figures);
  const columns = sheetColumns(model, rows, Object.keys(computed));
  const scores = scoreTexts(source, rows, figures);
  const controls = controlTexts(model, rows, figures, scores);

  const cellOf = (row: Row, column: SheetColumn): Cell => {
    const rowFigures = lookUp(figures.rows, row.item.id);
    if (column.kind === "figure") return (rowFigures && computed[column.id]?.(rowFigures)) ?? "";
    const text = exportedText({ scores, controls }, row, column);
    return holdsNumbers(column) && String(Number(text)) === text ? Number(text) : text;
  };
  const headings = columns.map(({ heading }) => heading);
  const body = rows.map((row) => columns.map((column) => cellOf(row, column)));
  return [
    { name: WORKSHEET_NAME, rows: [headings, ...body] },
    { name: "Scales", rows: scaleRows(model) },
    {
      name: ORIGIN_NAME,
      rows: writeOrigin({ study: { ...study }, scoredByTeam, columns, scores, controls }),
    },
  ];
}
