import { weighedGroups } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { ComparedWeights, GroupResult, ItemResult } from "@/lib/engine/methods/rating/result";
import { lookUp } from "@/lib/engine/validation/fields";
import { rankingTable } from "@/lib/methods/rating/exports/result-tables";
import { type ItemRow, itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import { levelIn } from "@/lib/methods/rating/results/levels";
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
import { correlationsInWords } from "@/lib/methods/rating/wording/methods";
import { whyNotAssessed } from "@/lib/methods/rating/wording/result";
import type { FamilyPrintout } from "@/lib/methods/shared/export-contract";
import type { PanelResult } from "@/lib/methods/shared/stored-result";
import { figure } from "@/lib/methods/shared/wording";
import { indexText, percent, ratioText } from "@/lib/shared/text";

interface TextColumn {
  heading: string;
  text(row: ItemRow): string;
}

function priorityColumns(model: RatingModel): TextColumn[] {
  const levels = model.priority?.levels;
  if (!levels) return [];
  return [
    { heading: "Priority", text: ({ estimate }) => levelIn(levels, estimate)?.name ?? "" },
    {
      heading: "Belief in priority",
      text: ({ estimate }) => levelBeliefsText(levels, estimate.priority?.beliefs),
    },
  ];
}

function estimateColumns({ outcome, priority }: RatingModel): TextColumn[] {
  const whenAssessed = (heading: string, text: (estimate: ItemResult) => string): TextColumn => ({
    heading,
    text: ({ assessed, estimate }) => (assessed ? text(estimate) : ""),
  });
  const index: TextColumn = {
    heading: "Index",
    text: ({ assessed, estimate }) =>
      assessed ? indexText(estimate.index, outcome) : "not assessed",
  };
  // Belief in the levels takes the place of belief in the grades.
  if (priority) return [index];
  return [
    index,
    whenAssessed("Low", ({ indexRange }) => indexText(indexRange[0], outcome)),
    whenAssessed("High", ({ indexRange }) => indexText(indexRange[1], outcome)),
    ...outcome.terms.map(({ id, name }) =>
      whenAssessed(name, ({ beliefs }) => percent(lookUp(beliefs, id) ?? 0, 1)),
    ),
    whenAssessed("Unassigned", ({ unassigned }) => percent(unassigned, 1)),
  ];
}

/** Each is left out where no item has a figure for it. */
function optionalColumns(model: RatingModel): TextColumn[] {
  const { parameters, outcome } = model;
  const scores = ({ estimate: { ratings } }: ItemRow): string =>
    ratings
      ? parameters.map((scale) => scoreText(lookUp(ratings, scale.id), scale)).join(" / ")
      : "";
  const answerRange = ({ estimate }: ItemRow): string => {
    const range = leadingRange(estimate);
    return range?.isAnswerRange ? endsText(range.ends, outcome) : "";
  };
  return [
    { heading: "Scores", text: scores },
    {
      heading: "RPN",
      text: ({ estimate }) =>
        hasRpn(model) && estimate.rpn !== undefined ? rpnText(estimate) : "",
    },
    {
      heading: "Loss",
      text: ({ estimate }) => (estimate.loss === undefined ? "" : figure(estimate.loss)),
    },
    { heading: "Answer range", text: answerRange },
    { heading: "Reference", text: ({ item }) => item.reference ?? "" },
    { heading: "Flags", text: (row) => flagsOf(row).join("; ") },
  ];
}

function ratingRows(source: PanelResult<RatingModel>): string[][] {
  const { model } = source;
  const ranked = ranking(itemRows(source));
  const columns: TextColumn[] = [
    { heading: "Rank", text: ({ estimate }) => String(estimate.rank ?? "-") },
    { heading: "Item", text: ({ label }) => label },
    ...priorityColumns(model),
    ...estimateColumns(model),
    ...optionalColumns(model).filter(({ text }) => ranked.some(text)),
  ];
  return [
    columns.map(({ heading }) => heading),
    ...ranked.map((row) => columns.map(({ text }) => text(row))),
  ];
}

function ratingRemarks(source: PanelResult<RatingModel>): string[] {
  const ranked = ranking(itemRows(source));
  const hasScores = ranked.some(({ estimate }) => estimate.ratings);
  const names = source.model.parameters.map(({ name }) => name);
  return [
    ...whyNotAssessed(ranked),
    ...(hasScores ? [`The scores are ${names.join(" / ")}.`] : []),
    ...rankingNotes(source, ranked),
  ];
}

function consistencyText(
  { consistencyRatio, incomplete }: Partial<ComparedWeights>,
  threshold: number,
): string {
  if (consistencyRatio === undefined) return "";
  const remarks = [
    consistencyRatio > threshold && `above ${threshold}`,
    incomplete && "pairs filled in",
  ];
  return [ratioText(consistencyRatio), ...remarks.filter(Boolean)].join(", ");
}

/**
 * A table for each group whose weights are not simply equal: the panel's, and each expert's own.
 */
function groupTables({ model, result, experts }: PanelResult<RatingModel>): string[][][] {
  return weighedGroups(model).flatMap(({ id, name, entries }) => {
    const group = lookUp(result.groups, id);
    if (!group || group.source === "equal") return [];
    const isCompared = group.consistencyRatio !== undefined;
    const rowOf = (label: string, own: GroupResult | ComparedWeights): string[] => [
      label,
      ...entries.map((entry) => (lookUp(own.weights, entry.id) ?? 0).toFixed(3)),
      consistencyText(own, result.settings.consistencyThreshold),
    ];
    const rows = [
      [
        `Weights in ${name}`,
        ...entries.map((entry) => entry.name),
        isCompared ? "Consistency ratio" : "",
      ],
      rowOf(group.source === "typed" ? "As typed" : "The panel", group),
      ...experts.flatMap((expert) => {
        const own = lookUp(group.byExpert, expert.id);
        return own ? [rowOf(expert.name, own)] : [];
      }),
    ];
    return [rows];
  });
}

export const ratingPrintout: FamilyPrintout<RatingModel> = {
  csv: rankingTable,
  mainTable: ratingRows,
  weightTables: groupTables,
  remarks: ratingRemarks,
  analysisRemarks: ({ methods }) => (methods ? correlationsInWords(methods) : []),
  noAnswersNote: "the file holds no answers. An item whose rank is null was not assessed.",
};
