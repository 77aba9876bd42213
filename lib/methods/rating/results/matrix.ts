import { at, byId } from "@/lib/engine/core/vector";
import type { Term } from "@/lib/engine/fuzzy/scale";
import { priorityMeasure } from "@/lib/engine/methods/rating/figures/measures";
import type { Parameter, RatingModel } from "@/lib/engine/methods/rating/model";
import type { LeafFigures } from "@/lib/engine/methods/rating/result";
import { riskOrder, severityOf } from "@/lib/engine/methods/rating/severity";
import { lookUp } from "@/lib/engine/validation/fields";
import type { BeliefPart } from "@/lib/shared/charts/belief-parts";
import { list } from "@/lib/shared/text";
import type { ItemRow } from "./item-rows";
import { levelParts, levelsOf } from "./levels";

export interface MatrixCell {
  /** As `cellKeyOf` gives it. */
  key: string;
  /** Each level that the table gives here, by its share of the hidden parameters' combinations. */
  levels: BeliefPart[];
  /** In the order of the ranking. */
  items: ItemRow[];
}

export interface MatrixAxes {
  up: Parameter;
  /** Absent where the table uses one parameter. */
  across?: Parameter;
  /** The table's other parameters. */
  hidden: Parameter[];
}

/**
 * A priority table on two of its parameters, with the items placed. With more parameters it stays
 * true, since a cell shows every level that it can give, and each item keeps its own.
 */
export interface PriorityMatrix extends MatrixAxes {
  /** Least risky first. */
  columnNames: string[];
  /** Riskiest first. */
  rows: { term: Term; cells: MatrixCell[] }[];
}

/** Undefined without a table, or for one that names no parameter. */
export function matrixAxes(model: RatingModel): MatrixAxes | undefined {
  const used = model.parameters.filter(({ id }) =>
    model.priority?.rows.some((row) => lookUp(row.if, id)),
  );
  const severity = severityOf(model);
  const up = used.find(({ id }) => id === severity?.id) ?? used[0];
  const [across, ...hidden] = used.filter((parameter) => parameter !== up);
  return up && { up, across, hidden };
}

function cellKey(upTerm: string | undefined, acrossTerm = ""): string {
  return `${upTerm}.${acrossTerm}`;
}

/** Undefined for an item with no priority. */
export function cellKeyOf(
  { estimate }: { estimate: LeafFigures },
  { up, across }: MatrixAxes,
): string | undefined {
  if (!estimate.priority) return undefined;
  const termOn = ({ id }: Parameter): string | undefined => lookUp(estimate.ratings, id)?.term;
  return cellKey(termOn(up), across && termOn(across));
}

function risingTerms(parameter: Parameter): Term[] {
  return riskOrder(parameter).map((position) => at(parameter.terms, position));
}

export function priorityMatrix(
  model: RatingModel,
  ranked: readonly ItemRow[],
): PriorityMatrix | undefined {
  const axes = matrixAxes(model);
  const measure = priorityMeasure(model);
  if (!axes || !measure) return undefined;
  const levels = levelsOf(model);
  const placed = new Map<string | undefined, ItemRow[]>();
  for (const row of ranked) {
    const key = cellKeyOf(row, axes);
    const items = placed.get(key) ?? [];
    items.push(row);
    placed.set(key, items);
  }

  const cellAt = (upTerm: Term, acrossTerm: Term | undefined): MatrixCell => {
    const spreads = measure.positions.map((position) => {
      const parameter = at(model.parameters, position);
      const { terms } = parameter;
      if (axes.hidden.includes(parameter)) return terms.map(() => 1 / terms.length);
      const chosen = parameter === axes.up ? upTerm : acrossTerm;
      return terms.map((term) => (term === chosen ? 1 : 0));
    });
    const key = cellKey(upTerm.id, acrossTerm?.id);
    return {
      key,
      levels: levelParts(levels, byId(levels, measure.of(spreads))),
      items: placed.get(key) ?? [],
    };
  };

  const columns = axes.across ? risingTerms(axes.across) : [undefined];
  return {
    ...axes,
    columnNames: columns.map((term) => term?.name ?? "Priority"),
    rows: risingTerms(axes.up)
      .reverse()
      .map((term) => ({ term, cells: columns.map((column) => cellAt(term, column)) })),
  };
}

/** How to read the matrix. */
export function matrixInWords({ hidden }: MatrixAxes): string {
  const placing =
    "Each item stands at the panel's middle answers, as its rank in the colour of its own priority. Where experts differ or are unsure, that can be a colour that its cell lacks.";
  if (hidden.length === 0) return placing;
  const others = list(hidden.map(({ name }) => name));
  return `${placing} Priority also depends on ${others}, so a cell has a stripe for each level that it can give.`;
}
