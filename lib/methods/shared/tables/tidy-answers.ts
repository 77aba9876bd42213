import { at } from "@/lib/engine/core/vector";
import { allControlSections, questionnaire } from "@/lib/engine/methods/methods";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Question } from "@/lib/engine/questions/questionnaire";
import { questionLabel, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { shapeOf } from "@/lib/engine/questions/spread";
import type { Cell } from "@/lib/files/sheets/write-csv";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { cornerCells } from "./columns";

const HEADINGS = [
  "expert_id",
  "expert",
  "question_key",
  "section",
  "asked",
  "form",
  "answer",
  "a",
  "b",
  "c",
  "d",
  "ratio",
  "confidence",
  "reason",
  "left_out_because",
];

/** Columns `a` to `d`: a shape's corners, or a calibration answer's three points in a, b and d. */
function pointCells(answer: Answer, question: Question): Cell[] {
  if ("scale" in question) return cornerCells(shapeOf(answer, question.scale));
  if (answer.form !== "quantiles") return cornerCells(null);
  return [at(answer.points, 0), at(answer.points, 1), null, at(answer.points, 2)];
}

/** Only a shape has a confidence, which is 1 unless the expert gave another. */
function confidenceCell(answer: Answer, points: Cell[]): Cell {
  if (points[0] === null || answer.form === "quantiles") return null;
  return ("confidence" in answer && answer.confidence) || 1;
}

/** One answer in each row, under headings that are the same for every model. */
export function tidyAnswers({ study }: ExportSource): Cell[][] {
  const { model, weighting, answers, experts, exclusions = [] } = study;
  const places = new Map(
    [...questionnaire(model, weighting?.seeds), ...allControlSections(model)].flatMap((section) =>
      section.questions.map((question) => [question.key, { section, question }] as const),
    ),
  );
  const names = new Map(experts.map(({ id, name }) => [id, name]));
  const rows: Cell[][] = [HEADINGS];
  for (const { expert, question: key, answer, rationale } of answers) {
    const place = places.get(key);
    if (!place) continue;
    const { section, question } = place;
    const group = section.kind === "compare" ? section.group : undefined;
    const leftOut = exclusions.find(
      (exclusion) =>
        exclusion.expert === expert && (exclusion.group === undefined || exclusion.group === group),
    );
    const points = pointCells(answer, question);
    rows.push([
      expert,
      names.get(expert) ?? null,
      key,
      sectionTitle(section),
      questionLabel(section, question),
      answer.form,
      writeAnswerCell(answer, question),
      ...points,
      answer.form === "ratio" ? answer.ratio : null,
      confidenceCell(answer, points),
      rationale ?? null,
      leftOut?.reason ?? null,
    ]);
  }
  return rows;
}
