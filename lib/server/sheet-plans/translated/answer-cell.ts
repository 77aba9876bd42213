import { writeNumber } from "@/lib/engine/localised/number";
import {
  type CellReading,
  readNonAnswer,
  readRatingCell,
  readScaledCell,
  readShape,
  writeRatingCell,
} from "@/lib/engine/localised/rating-cell";
import { readAnswerCell, writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { readChanceCell } from "@/lib/engine/notation/chance-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { answerFaults } from "@/lib/engine/questions/answer-faults";
import {
  byQuestionKind,
  type Question,
  type QuestionTable,
  type SeedQuestion,
} from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

function readQuantiles(question: SeedQuestion, typed: string, t: Translator): CellReading {
  const shape = readShape(typed, t);
  if (typeof shape === "string") return { ok: false, message: shape };
  if (shape.points.length !== 3) return { ok: false, message: t("workbook.notThreeNumbers") };
  const answer: Answer = { form: "quantiles", points: shape.points };
  const [message] = answerFaults(question, answer, t);
  return message ? { ok: false, message } : { ok: true, answer };
}

const READERS: QuestionTable<[typed: string, t: Translator], CellReading> = {
  rate: ({ scale }, typed, t) => readRatingCell(typed, scale, t),
  compare: (question, typed, t) => {
    const reading = readAnswerCell(typed, question);
    return reading.ok ? reading : { ok: false, message: t("workbook.notComparison", { typed }) };
  },
  chance: (question, typed, t) => readChanceCell(typed, question, t),
  severity: (question, typed, t) =>
    readScaledCell(typed, question, () => t("workbook.severityPrompt"), t),
  seed: readQuantiles,
};

/** Reads an answer by a language's words and its way of writing numbers. */
export function readCellIn(typed: string, question: Question, t: Translator): CellReading {
  const answer = readNonAnswer(typed, t);
  return answer ? { ok: true, answer } : byQuestionKind(READERS, question, typed, t);
}

/** Writes an answer so that `readCellIn` reads it back. */
export function writeCellIn(
  answer: Answer | null | undefined,
  question: Question,
  t: Translator,
): string {
  if (t.language === "en") return writeAnswerCell(answer, question);
  const inFigures = (points: readonly number[]): string =>
    points.map((point) => writeNumber(point, t)).join("; ");
  if ("scale" in question) return writeRatingCell(answer, question.scale, t, inFigures);
  return answer?.form === "quantiles"
    ? inFigures(answer.points)
    : writeAnswerCell(answer, question);
}
