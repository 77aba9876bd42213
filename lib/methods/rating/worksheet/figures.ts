import { withKey } from "@/lib/engine/controls/keys";
import type { ResidualLeaf } from "@/lib/engine/controls/result";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { priorityColours } from "@/lib/methods/rating/results/priority-colours";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import type { Solved } from "@/lib/methods/shared/stored-result";
import { rowsOf } from "./rows";

export interface PanelScore {
  score: number;
  /** The least and the greatest of the experts' own scores, where they differ. */
  range?: [number, number];
}

/** What one control does to a row. Before and after are by the same experts. */
export interface ControlFigures {
  /** The scores that the experts' re-rating moved, by parameter id. */
  reRated: Record<string, number>;
  /** The RPN, or the index where the model has none. */
  change?: { before: number; after: number };
}

/** What a worksheet shows of one row's result. */
export interface RowFigures {
  /** By parameter id. */
  scores: Record<string, PanelScore>;
  rpn?: number;
  /** The priority's position among the levels, from 0 for the lowest. */
  level?: number;
  index?: number;
  rank?: number;
  severe?: true;
  /** By the id of each control that has residual ratings here. */
  controls?: Record<string, ControlFigures>;
}

export interface Figures {
  /** By item id. */
  rows: Record<string, RowFigures>;
  /** The names of the priority levels, the lowest first. */
  levels: string[];
  /** Their colours, in the same order. */
  colours: string[];
}

export const NO_FIGURES: Figures = { rows: {}, levels: [], colours: [] };

/** Three significant digits, or a whole number if that has more. */
export function roundFigure(figure: number): number {
  return Math.abs(figure) >= 100 ? Math.round(figure) : Number(figure.toPrecision(3));
}

function changeIn(model: RatingModel, leaf: ResidualLeaf): ControlFigures["change"] {
  const figure = hasRpn(model) ? "rpn" : "index";
  const before = leaf.before[figure];
  const after = leaf[figure];
  return typeof before === "number" && typeof after === "number" ? { before, after } : undefined;
}

function addControlFigures(rows: Figures["rows"], { model, result }: Solved<RatingModel>): void {
  for (const [control, { items = {}, parts }] of Object.entries(result.controls ?? {})) {
    for (const [item, leaf] of Object.entries(items)) {
      const row = lookUp(rows, item);
      const basis = lookUp(parts, item);
      if (!row || !basis || (basis.reRated === 0 && !basis.typed)) continue;
      const reRated: ControlFigures["reRated"] = {};
      for (const [parameter, { score }] of Object.entries(leaf.ratings ?? {})) {
        const isTyped = lookUp(model.given, withKey(control, ratingKey(item, parameter)));
        const hasMoved = score !== lookUp(leaf.before.ratings, parameter)?.score;
        if (score !== undefined && hasMoved && !isTyped) reRated[parameter] = roundFigure(score);
      }
      row.controls = { ...row.controls, [control]: { reRated, change: changeIn(model, leaf) } };
    }
  }
}

/** A result is far too large to send to a browser, or to write beside each row. */
export function figuresOf({ model, result }: Solved<RatingModel>): Figures {
  const levels = model.priority?.levels ?? [];
  const rows: Figures["rows"] = {};
  for (const { item } of rowsOf(model.items)) {
    const found = lookUp(result.items, item.id);
    if (!found) continue;
    const row: RowFigures = { scores: {} };
    for (const [parameter, { score, range }] of Object.entries(found.ratings ?? {})) {
      if (score !== undefined) row.scores[parameter] = range ? { score, range } : { score };
    }
    if (found.rpn !== undefined) row.rpn = found.rpn;
    if (found.priority) row.level = levels.findIndex(({ id }) => id === found.priority?.level);
    if (found.severe) row.severe = true;
    if (found.rank) {
      row.rank = found.rank;
      row.index = found.index;
    }
    rows[item.id] = row;
  }
  addControlFigures(rows, { model, result });
  const colours = model.priority ? [...priorityColours(model.priority).values()] : [];
  return { rows, levels: levels.map(({ name }) => name), colours };
}

export function figuresAfter(
  { rows }: Figures,
  item: string,
  control: string,
): ControlFigures | undefined {
  return lookUp(lookUp(rows, item)?.controls, control);
}
