import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Block, Chapter, Column } from "@/lib/files/report/blocks";
import {
  bullets,
  figure,
  figures,
  note,
  paragraph,
  subheading,
  table,
  words,
} from "@/lib/files/report/blocks";
import { centroidChart, rankingChart, rollUpChart } from "@/lib/methods/rating/exports/charts";
import { matrixChart } from "@/lib/methods/rating/exports/matrix-chart";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { isFlagged, itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import { levelIn, levelsOf } from "@/lib/methods/rating/results/levels";
import { matrixInWords, priorityMatrix } from "@/lib/methods/rating/results/matrix";
import { matrixMoves } from "@/lib/methods/rating/results/matrix-moves";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import {
  endsText,
  flagsOf,
  leadingRange,
  levelBeliefsText,
  rankingNotes,
  rpnText,
  scoreText,
} from "@/lib/methods/rating/wording/figures";
import { whyNotAssessed, worstInsideText } from "@/lib/methods/rating/wording/result";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { withFlag, withMark } from "@/lib/methods/shared/severe";
import { figure as figureText } from "@/lib/methods/shared/wording";
import { indexText, percent } from "@/lib/shared/text";

/** As many as fit on a page beside their heading. */
const CHART_ROWS = 25;
/** Beyond this, a grade's column would be too narrow for its figures. */
const MAX_GRADE_COLUMNS = 7;

/** An item as the report's tables name it: its reference, name and place, and then its flags. */
export function itemCell(row: ItemRow): string {
  const { item, name, path } = row;
  const title = [item.reference, name, path && `(${path})`].filter(Boolean).join(" ");
  const flags = flagsOf(row).join("; ");
  return flags ? `${title}\n${withMark(flags, isFlagged(row))}` : title;
}

function indexCell({ assessed, estimate }: ItemRow, outcome: Scale): string {
  return assessed ? indexText(estimate.index, outcome) : "Not assessed";
}

function rangeCell({ assessed, estimate }: ItemRow, outcome: Scale): string {
  const range = leadingRange(estimate);
  return assessed && range ? endsText(range.ends, outcome) : "";
}

/** A column for each grade, or one for them all where there are many. */
function beliefColumns({ terms }: Scale): Column[] {
  if (terms.length > MAX_GRADE_COLUMNS) return [words("Beliefs", 4)];
  return terms.map(({ name }) => figures(name, name.length > 8 ? 1.6 : 1.2));
}

function beliefCells({ estimate }: ItemRow, { terms }: Scale): string[] {
  const beliefs = terms.map(({ id, name }) => ({ name, share: lookUp(estimate.beliefs, id) ?? 0 }));
  if (terms.length <= MAX_GRADE_COLUMNS) return beliefs.map(({ share }) => percent(share, 1));
  const held = beliefs.filter(({ share }) => share !== 0);
  return [held.map(({ name, share }) => `${name} ${percent(share, 1)}`).join(", ")];
}

function centroids(source: ExportSource<RatingModel>, ranked: ItemRow[]): Block[] {
  const top = ranked.filter(({ assessed }) => assessed).slice(0, 3);
  if (top.length === 0) return [];
  return [
    subheading("How the top scores arose"),
    ...top.map(({ label, estimate }) =>
      figure(centroidChart(source, withFlag(label, estimate.severe), estimate)),
    ),
  ];
}

function rollUpBlocks(source: ExportSource<RatingModel>, rows: ItemRow[]): Block[] {
  const { outcome } = source.model;
  const parents = rows.filter(({ children }) => children.length > 0);
  if (parents.length === 0) return [];
  const byId = new Map(rows.map((row) => [row.item.id, row]));
  const worstInside = ({ estimate }: ItemRow): string => {
    const worst = byId.get(estimate.worstLeaf ?? "");
    return worst ? worstInsideText(worst, source.model) : "";
  };
  return [
    subheading("Systems and subsystems"),
    paragraph(
      "Each parent combines the items inside it by their weights. That can hide one bad item, so the worst is named beside it.",
    ),
    figure(rollUpChart(source, CHART_ROWS)),
    ...table(
      [
        words("Parent", 4),
        figures("Index", 1.2),
        figures("Range", 2),
        words("Worst item inside", 4),
      ],
      parents.map((row) => [
        itemCell(row),
        indexCell(row, outcome),
        rangeCell(row, outcome),
        worstInside(row),
      ]),
    ),
  ];
}

/** The item's own level first, and in brackets the belief in any others. */
function priorityCell({ estimate }: ItemRow, { priority }: RatingModel): string {
  const level = priority && levelIn(priority.levels, estimate);
  if (!level) return "";
  const beliefs = estimate.priority?.beliefs;
  const others = levelBeliefsText(
    priority.levels.filter((other) => other !== level),
    beliefs,
  );
  return others ? `${levelBeliefsText([level], beliefs)}\n(${others})` : level.name;
}

function rankingTable(model: RatingModel, ranked: ItemRow[]): Block[] {
  const { parameters, outcome } = model;
  const ranges = ranked.flatMap(
    ({ assessed, estimate }) => (assessed && leadingRange(estimate)) || [],
  );
  const areAnswerRanges = ranges.every(({ isAnswerRange }) => isAnswerRange);
  return table(
    [
      figures("Rank", 0.8),
      words("Item", 5),
      words("Priority", 2.6),
      ...parameters.map(({ name }) => figures(name)),
      figures("RPN", 0.8),
      figures("Loss", 1.2),
      figures("Index", 1),
      figures(areAnswerRanges ? "Answer range" : "Range", 1.2),
    ],
    ranked.map((row) => [
      String(row.estimate.rank ?? "–"),
      itemCell(row),
      priorityCell(row, model),
      ...parameters.map((scale) => scoreText(lookUp(row.estimate.ratings, scale.id), scale)),
      hasRpn(model) && row.estimate.rpn !== undefined ? rpnText(row.estimate) : "",
      row.estimate.loss === undefined ? "" : figureText(row.estimate.loss),
      indexCell(row, outcome),
      rangeCell(row, outcome),
    ]),
  );
}

function matrixBlocks(source: ExportSource<RatingModel>, ranked: ItemRow[]): Block[] {
  const { model } = source;
  const matrix = priorityMatrix(model, ranked);
  if (!matrix) return [];
  const chart = matrixChart(matrix, levelsOf(model), matrixMoves(source, matrix));
  return [figure(chart), note(matrixInWords(matrix))];
}

/** With a priority table, the ranking shows belief in its levels instead. */
function gradeBlocks({ outcome, priority }: RatingModel, ranked: ItemRow[]): Block[] {
  if (priority) return [];
  return [
    subheading("Belief in each grade"),
    ...table(
      [
        figures("Rank", 0.95),
        words("Item", 4),
        ...beliefColumns(outcome),
        figures("Unassigned", 1.6),
      ],
      ranked.map((row) => [
        String(row.estimate.rank ?? "–"),
        withFlag(row.label, row.estimate.severe),
        ...beliefCells(row, outcome),
        percent(row.estimate.unassigned, 1),
      ]),
    ),
  ];
}

function barsInWords({ method, priority }: RatingModel): string {
  if (priority)
    return "Each bar shows the panel's belief in the priority levels. An item's priority is the highest level that, with those above it, holds half of that belief.";
  if (method === "mamdani")
    return "Each bar shows the score's membership of the grades. An expert who did not know is left out of that input.";
  return "Each bar shows the panel's belief in the grades. Unassigned belief is what the panel did not know; it widens the index into a range.";
}

export function rankingChapter(source: ExportSource<RatingModel>): Chapter {
  const { model } = source;
  const rows = itemRows(source);
  const ranked = ranking(rows);
  return {
    title: "Ranking",
    blocks: [
      ...matrixBlocks(source, ranked),
      ...rankingTable(model, ranked),
      ...bullets([...whyNotAssessed(ranked), ...rankingNotes(source, ranked)]),
      figure(rankingChart(source, CHART_ROWS)),
      note(barsInWords(model)),
      ...gradeBlocks(model, ranked),
      ...(model.method === "mamdani" ? centroids(source, ranked) : []),
      ...rollUpBlocks(source, rows),
    ],
  };
}
