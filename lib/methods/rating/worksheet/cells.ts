import { isOnOffer } from "@/lib/engine/controls/model";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import { lookUp } from "@/lib/engine/validation/fields";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { indexText } from "@/lib/shared/text";
import { type ControlRow, controlCell, controlsOn, joinParts } from "./controls/control-cells";
import { type ControlField, columnsBesideControls, controlFields } from "./controls/fields";
import { type Figures, figuresAfter, type RowFigures, roundFigure } from "./figures";
import { placeText, type Row } from "./rows";

export type ColumnKind =
  | "reference"
  | "place"
  | "name"
  | "text"
  | "score"
  | "rpn"
  | "priority"
  | "index"
  | "control"
  | "change";

export interface GridColumn {
  /** Unique among the grid's columns. */
  key: string;
  kind: ColumnKind;
  heading: string;
  /** The id of the model's column or parameter. Empty for the other kinds. */
  id: string;
  /** What a column of the kind "control" says of the row's controls. */
  field?: ControlField;
}

/** All that the cells are read from. */
export interface Content {
  model: RatingModel;
  figures: Figures;
  /** The team's scores as text, by question key. Null where a panel answers. */
  teamScores: Readonly<Record<string, string>> | null;
}

function gridColumn(kind: ColumnKind, heading: string, id = ""): GridColumn {
  return { key: id ? `${kind}-${id}` : kind, kind, heading, id };
}

function controlColumns(model: RatingModel): GridColumn[] {
  return [
    ...controlFields(model).map((field) => ({
      ...gridColumn("control", field.heading, field.id),
      field,
    })),
    gridColumn("change", hasRpn(model) ? "RPN before → after" : "Index before → after"),
  ];
}

/** A study without controls has their columns only on request. */
export function gridColumns(model: RatingModel, wantsControls = false): GridColumn[] {
  const { parameters, priority } = model;
  const hasControls = wantsControls || (model.controls?.length ?? 0) > 0;
  const columns = hasControls ? columnsBesideControls(model) : (model.columns ?? []);
  return [
    gridColumn("reference", "Ref."),
    gridColumn("place", "Part of"),
    gridColumn("name", "Item"),
    ...columns.map(({ id, name }) => gridColumn("text", name, id)),
    ...parameters.map(({ id, name }) => gridColumn("score", name, id)),
    ...(hasRpn(model) ? [gridColumn("rpn", "RPN")] : []),
    ...(priority ? [gridColumn("priority", "Priority")] : []),
    gridColumn("index", "Index"),
    ...(hasControls ? controlColumns(model) : []),
  ];
}

export function isFigure({ kind }: GridColumn): boolean {
  return kind === "score" || kind === "rpn" || kind === "priority" || kind === "index";
}

export function isComputed(column: GridColumn): boolean {
  return column.kind === "change" || (isFigure(column) && column.kind !== "score");
}

export function figuresIn({ figures }: Content, { item }: Row): RowFigures | undefined {
  return lookUp(figures.rows, item.id);
}

function figureText(figure: number | undefined): string {
  return figure === undefined ? "" : String(roundFigure(figure));
}

function scoreText(content: Content, row: Row, { id }: Pick<GridColumn, "id">): string {
  const { model, teamScores } = content;
  const key = ratingKey(row.item.id, id);
  const known = lookUp(model.given, key);
  const parameter = known && model.parameters.find((other) => other.id === id);
  if (parameter) return writeRatingCell(known, parameter);
  if (teamScores) return lookUp(teamScores, key) ?? "";
  return figureText(lookUp(figuresIn(content, row)?.scores, id)?.score);
}

export function controlRow(content: Content, row: Row): ControlRow {
  return {
    model: content.model,
    item: row.item.id,
    present: (id) => scoreText(content, row, { id }),
    reRated: (control, id) =>
      lookUp(figuresAfter(content.figures, row.item.id, control)?.reRated, id),
  };
}

function rankedText({ model }: Content, figure: number): string {
  return hasRpn(model) ? figureText(figure) : indexText(figure, model.outcome);
}

/** Such as "392 → 32". Empty until a result has the control's residual ratings. */
export function changeText(content: Content, row: Row, control: string): string {
  const change = figuresAfter(content.figures, row.item.id, control)?.change;
  return change
    ? `${rankedText(content, change.before)} → ${rankedText(content, change.after)}`
    : "";
}

/** The lowest RPN, or index, that one of the row's controls on offer leaves. */
export function lowestAfterText(content: Content, { item }: Row): string {
  const figures = controlsOn(content.model, item.id)
    .filter(isOnOffer)
    .flatMap(({ id }) => figuresAfter(content.figures, item.id, id)?.change?.after ?? []);
  return figures.length > 0 ? rankedText(content, Math.min(...figures)) : "";
}

const TEXTS: Record<ColumnKind, (content: Content, row: Row, column: GridColumn) => string> = {
  reference: (_, { item }) => item.reference ?? "",
  place: (_, { place }) => placeText(place),
  name: (_, { item }) => item.name,
  text: (_, { item }, { id }) => lookUp(item.texts, id) ?? "",
  score: scoreText,
  rpn: (content, row) => figureText(figuresIn(content, row)?.rpn),
  priority: (content, row) => content.figures.levels[figuresIn(content, row)?.level ?? -1] ?? "",
  index(content, row) {
    const index = figuresIn(content, row)?.index;
    return index === undefined ? "" : indexText(index, content.model.outcome);
  },
  control: (content, row, { field }) => (field ? controlCell(controlRow(content, row), field) : ""),
  change: (content, row) =>
    joinParts(controlsOn(content.model, row.item.id).map(({ id }) => changeText(content, row, id))),
};

export function cellText(content: Content, row: Row, column: GridColumn): string {
  return TEXTS[column.kind](content, row, column);
}

/** From the least of the experts' scores to the greatest. Empty where they agree. */
export function spreadText(content: Content, row: Row, { kind, id }: GridColumn): string {
  if (kind !== "score" || content.teamScores) return "";
  const range = lookUp(figuresIn(content, row)?.scores, id)?.range;
  return range ? range.map(figureText).join("–") : "";
}

/** Why a cell cannot be typed in, or undefined if it can. */
export function whyLocked(content: Content, row: Row, column: GridColumn): string | undefined {
  if (isComputed(column)) return "This is worked out from the scores.";
  if (column.kind !== "score") return undefined;
  if (lookUp(content.model.given, ratingKey(row.item.id, column.id)))
    return "This is known from data. Change it under Model, in Known values.";
  return content.teamScores
    ? undefined
    : "This is the panel's score, which only its experts change.";
}
