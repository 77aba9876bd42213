import { withAgreedValues } from "@/lib/engine/agreed/apply";
import { isAssessed } from "@/lib/engine/evidence/estimate";
import { weighedGroups } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { ratingKey } from "@/lib/engine/methods/rating/model";
import { contributorsOf, type ItemResult } from "@/lib/engine/methods/rating/result";
import { shapeOf } from "@/lib/engine/questions/spread";
import type { Named } from "@/lib/engine/validation/fields";
import { lookUp } from "@/lib/engine/validation/fields";
import { isFlagged, itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import { levelsOf } from "@/lib/methods/rating/results/levels";
import { matrixAxes, priorityMatrix } from "@/lib/methods/rating/results/matrix";
import { matrixMoves } from "@/lib/methods/rating/results/matrix-moves";
import { namedItemRanking, severeItems } from "@/lib/methods/rating/results/measure";
import { agreementIn } from "@/lib/methods/shared/agreement";
import { chancesChart } from "@/lib/methods/shared/charts/chances-chart";
import { MAX_CHART_ROWS, titleOfFirst } from "@/lib/methods/shared/charts/rows";
import { scaleChart } from "@/lib/methods/shared/charts/scale-chart";
import { shareChart } from "@/lib/methods/shared/charts/share-chart";
import type { Labels } from "@/lib/methods/shared/export-contract";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { analysisIn } from "@/lib/methods/shared/export-source";
import { withFlag, withMark, withMarkKey } from "@/lib/methods/shared/severe";
import { gradeColours } from "@/lib/shared/charts/palette";
import type { Chart } from "@/lib/shared/charts/svg";
import { indexText } from "@/lib/shared/text";
import { estimateChart } from "./estimate-chart";
import { matrixChart } from "./matrix-chart";

export function rankingChart(source: ExportSource<RatingModel>, maxRows = MAX_CHART_ROWS): Chart {
  const bars = ranking(itemRows(source)).map(({ label, estimate }) => ({
    name: `${estimate.rank ?? "–"}  ${label}`,
    estimate,
    isSevere: estimate.severe,
  }));
  return estimateChart(
    titleOfFirst(source.model.priority ? "Ranking by priority" : "Ranking", maxRows, bars.length),
    bars.slice(0, maxRows),
    source.model.outcome,
    levelsOf(source.model),
  );
}

function priorityMatrixChart(source: ExportSource<RatingModel>): Chart | undefined {
  const matrix = priorityMatrix(source.model, ranking(itemRows(source)));
  return matrix && matrixChart(matrix, levelsOf(source.model), matrixMoves(source, matrix));
}

export function rollUpChart(source: ExportSource<RatingModel>, maxRows = MAX_CHART_ROWS): Chart {
  const rows = itemRows(source);
  const listed = rows.length > maxRows ? rows.filter(({ children }) => children.length > 0) : rows;
  const bars = listed.map((row) => ({
    name: row.name,
    estimate: row.estimate,
    isSevere: isFlagged(row),
    depth: row.ancestors.length,
    bold: row.children.length > 0,
  }));
  return estimateChart(
    titleOfFirst("The system, rolled up", maxRows, bars.length),
    bars.slice(0, maxRows),
    source.model.outcome,
  );
}

function weightsChart(
  { model, result, experts }: ExportSource<RatingModel>,
  maxRows = MAX_CHART_ROWS,
): Chart {
  const groups = weighedGroups(model).flatMap(({ id, name, entries, trail }) => {
    const { weights, source } = lookUp(result.groups, id) ?? {};
    return trail.length > 0 && source === "equal"
      ? []
      : [
          { name },
          ...entries.map((entry) => ({ name: entry.name, share: lookUp(weights, entry.id) ?? 0 })),
        ];
  });
  const bars = [
    ...groups,
    { name: "Experts" },
    ...experts.map(({ id, name }) => ({ name, share: lookUp(result.experts, id)?.weight ?? 0 })),
  ];
  return shareChart(titleOfFirst("Weights", maxRows, bars.length), bars.slice(0, maxRows));
}

function disagreementChart(source: ExportSource<RatingModel>): Chart {
  const severe = severeItems(source);
  const bars = agreementIn(source.study).flatMap(({ section, disagreement }) => {
    if (disagreement === undefined) return [];
    const isSevere = "item" in section && severe.has(section.item);
    return [{ name: withMark(section.title, isSevere), share: disagreement, isSevere }];
  });
  const title = titleOfFirst("Disagreement, as a share of the scale", MAX_CHART_ROWS, bars.length);
  return shareChart(
    withMarkKey(
      title,
      bars.some(({ isSevere }) => isSevere),
    ),
    bars.slice(0, MAX_CHART_ROWS),
  );
}

export function gradesChart({ model: { outcome } }: ExportSource<RatingModel>): Chart {
  return scaleChart(outcome.name, outcome, { colours: gradeColours(outcome) });
}

/** For a leaf of a Mamdani study. */
export function centroidChart(
  { model: { outcome } }: ExportSource<RatingModel>,
  name: string,
  estimate: ItemResult,
): Chart {
  const heights = outcome.terms.map(({ id }) => lookUp(estimate.strengths, id) ?? 0);
  const score = isAssessed(estimate) ? estimate.index : undefined;
  const title = `${name}: ${score === undefined ? "not assessed" : `centroid at ${indexText(score, outcome)}`}`;
  return scaleChart(title, outcome, { colours: gradeColours(outcome), clip: { heights, score } });
}

function expertsChart(
  { model, experts }: ExportSource<RatingModel>,
  title: string,
  panel: ItemResult,
): Chart {
  const bars = experts.flatMap(({ id, name }) => {
    const estimate = lookUp(panel.byExpert, id);
    return estimate ? [{ name, estimate }] : [];
  });
  const panelBar = { name: "The panel", estimate: panel, isSevere: panel.severe, bold: true };
  return estimateChart(title, [...bars.slice(0, MAX_CHART_ROWS), panelBar], model.outcome);
}

/** The answers that counted, and any agreed or known value, drawn over their scale. */
function answersChart(
  { result, study: recorded }: ExportSource<RatingModel>,
  item: Named,
  scale: RatingModel["parameters"][number],
): Chart {
  const study = withAgreedValues(recorded);
  const key = ratingKey(item.id, scale.id);
  const estimate = lookUp(result.items, item.id);
  const counted = estimate ? contributorsOf(estimate) : [];
  const answers = study.answers
    .filter(({ question, expert }) => question === key && counted.includes(expert))
    .map(({ answer }) => answer);
  const shapes = [lookUp(study.model.given, key), ...answers]
    .map((answer) => shapeOf(answer, scale))
    .filter((shape) => shape !== undefined);
  return scaleChart(`${item.name}: ${scale.name}`, scale, { shapes });
}

const OVERVIEW_CHARTS: Record<string, (source: ExportSource<RatingModel>) => Chart | undefined> = {
  ranking: rankingChart,
  matrix: priorityMatrixChart,
  "roll-up": rollUpChart,
  weights: weightsChart,
  chances: (source) => chancesChart(namedItemRanking(source), analysisIn(source)),
  disagreement: disagreementChart,
  grades: gradesChart,
};

export function ratingChartLabels(model: RatingModel): Labels {
  const { parameters } = model;
  return {
    ranking: "Ranking",
    ...(matrixAxes(model) && { matrix: "Priority matrix" }),
    "roll-up": "The system, rolled up",
    weights: "Weights",
    chances: "Chance of each rank",
    disagreement: "Disagreement",
    grades: "Grades",
    ...Object.fromEntries(parameters.map(({ id, name }) => [`scale.${id}`, `Scale of ${name}`])),
  };
}

/**
 * By name: an overview chart, "scale.<parameter>", "experts.<item>", "centroid.<item>" or
 * "answers.<item>.<parameter>".
 */
export function findRatingChart(
  source: ExportSource<RatingModel>,
  name: string,
): Chart | undefined {
  const { model } = source;
  const [kind = "", ...ids] = name.split(".");
  if (ids.length === 0) return lookUp(OVERVIEW_CHARTS, kind)?.(source);
  const row = itemRows(source).find(({ item }) => item.id === ids[0]);
  const scale = model.parameters.find(({ id }) => id === ids.at(-1));
  if (kind === "scale" && scale) return scaleChart(scale.name, scale);
  if (!row) return undefined;
  const title = withFlag(row.name, isFlagged(row));
  if (kind === "centroid") return centroidChart(source, title, row.estimate);
  if (kind === "experts") return expertsChart(source, title, row.estimate);
  if (kind === "answers" && scale)
    return answersChart(source, { id: row.item.id, name: title }, scale);
  return undefined;
}
