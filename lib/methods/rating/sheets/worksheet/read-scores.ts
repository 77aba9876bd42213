// Turns a worksheet's cells of scores into answers.

import type { Scale } from "@/lib/engine/fuzzy/scale";
import { tidy } from "@/lib/engine/notation/number";
import {
  type CellReading,
  readNonAnswer,
  readRatingCell,
  writeRatingCell,
} from "@/lib/engine/notation/rating-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { fold } from "@/lib/files/sheets/sheet";
import { saysNothing } from "@/lib/methods/rating/worksheet/controls/read-cells";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Code, WorksheetChoices } from "@/lib/shared/importing/worksheet";
import { count, list } from "@/lib/shared/text";
import { findActionColumns } from "./action-columns";
import { settleCodes } from "./codes";
import { columnsMeaning, type SheetColumn, type WorksheetLayout } from "./find-layout";
import { bareWords, parameterOf, scoreKindOf } from "./heading-meanings";
import type { Entry, ScoreCell } from "./list-entries";
import { plainScore } from "./score-cells";
import type { RowScores } from "./take-actions";

export interface Score extends ScoreCell {
  entry: Entry;
  scale: Scale;
  answer: Answer;
  /** It was written as a code. */
  isCoded: boolean;
  reason: string;
}

export interface Scores {
  scores: Score[];
  codes: Code[];
  hasDetectionCodes: boolean;
  /** For the scores after an action. */
  forActions: RowScores;
}

interface WrittenScore extends ScoreCell {
  entry: Entry;
  scale: Scale;
  text: string;
  reading: CellReading;
}

/** A word, or a class such as "A", "II" or "30%". Numbers and shapes are never codes. */
const CODE = /^(\p{L}[\p{L}\d .+/-]{0,29}|[<>]?\d+ ?%)$/u;

type ScoreText = Pick<WrittenScore, "text" | "scale">;

const isCode = ({ text }: ScoreText): boolean => CODE.test(text) && !readNonAnswer(text);
const isDetection = ({ scale }: ScoreText): boolean => scoreKindOf(bareWords(scale.name)) === "D";

function writtenScores(
  reader: SheetReader,
  entries: readonly Entry[],
  scales: ReadonlyMap<string, Scale>,
): WrittenScore[] {
  // A large sheet repeats the same few scores, so each is parsed once.
  const readings = new Map<string, CellReading>();
  const written: WrittenScore[] = [];
  for (const entry of entries) {
    for (const cell of entry.scores) {
      const scale = scales.get(parameterOf(cell.column.meaning) ?? "");
      const text = plainScore(reader.numericText(cell.sourceRow, cell.column.position) ?? "");
      if (!scale || text === "") continue;
      const key = `${scale.id} ${text}`;
      const reading = readings.get(key) ?? readRatingCell(text, scale);
      readings.set(key, reading);
      written.push({ ...cell, entry, scale, text, reading });
    }
  }
  return written;
}

function residualTexts(
  layout: WorksheetLayout,
  entries: readonly Entry[],
  scales: Scale[],
): ScoreText[] {
  const columns = findActionColumns(layout.columns, scales)?.residuals ?? [];
  return [...columns].flatMap(([scale, { position }]) =>
    entries
      .flatMap(({ lines }) => lines.map(({ texts }) => plainScore(texts.get(position) ?? "")))
      .filter((text) => !saysNothing(text))
      .map((text) => ({ text, scale })),
  );
}

function readCode(
  { text, scale }: ScoreText,
  score: Code["score"],
  isReversed: boolean,
): CellReading {
  if (score === null) return { ok: true, answer: null };
  if (score === undefined) return { ok: false, message: `“${text}” is not a score.` };
  return readRatingCell(String(isReversed ? scale.min + scale.max - score : score), scale);
}

function columnFor(
  columns: readonly SheetColumn[],
  { column }: ScoreCell,
): SheetColumn | undefined {
  return columns.find(({ expert }) => expert === column.expert);
}

/** Each row's scores as text, where all who scored it agree. */
function presentScores(scores: readonly Score[]): RowScores["present"] {
  const byEntry = new Map<Entry, Map<string, string | undefined>>();
  for (const { entry, scale, answer } of scores) {
    const texts = byEntry.get(entry) ?? new Map<string, string | undefined>();
    const text = writeRatingCell(answer, scale);
    const isDisputed = texts.has(scale.id) && texts.get(scale.id) !== text;
    byEntry.set(entry, texts.set(scale.id, isDisputed ? undefined : text));
  }
  return (entry, parameter) => byEntry.get(entry)?.get(parameter);
}

/** `scales` are by the id in a column's meaning. */
export function readScores(
  reader: SheetReader,
  layout: WorksheetLayout,
  entries: readonly Entry[],
  scales: ReadonlyMap<string, Scale>,
  choices: Pick<WorksheetChoices, "codes" | "reverseDetection">,
): Scores {
  const written = writtenScores(reader, entries, scales);
  const words = written.filter(isCode);
  // A few words may be the scale's own by chance. They count as its terms only if all words do.
  const areTerms = words.every(({ reading }) => reading.ok) && !choices.codes;
  const coded = areTerms ? [] : words;
  // A code that stands only after an action is asked about with the others.
  const later = residualTexts(layout, entries, [...scales.values()])
    .filter(isCode)
    .filter(({ text, scale }) => coded.length > 0 || !readRatingCell(text, scale).ok);
  const [first] = [...coded, ...later];
  const texts = [...coded, ...later].map(({ text }) => text);
  const codes = first ? settleCodes(texts, first.scale, choices.codes) : [];
  const byCode = new Map(codes.map(({ code, score }) => [fold(code), score]));
  const reasons = columnsMeaning(layout.columns, "reason");

  const scores: Score[] = [];
  const reportedCodes = new Set<string>();
  for (const cell of written) {
    const { sourceRow, row, column, text } = cell;
    const isCoded = !areTerms && isCode(cell);
    const isReversed = isCoded && !!choices.reverseDetection && isDetection(cell);
    const reading = isCoded ? readCode(cell, byCode.get(fold(text)), isReversed) : cell.reading;
    if (reading.ok) {
      const reason = reader.freeText(row, columnFor(reasons, cell)?.position);
      if (reading.answer) scores.push({ ...cell, answer: reading.answer, isCoded, reason });
    } else if (!isCoded) reader.reject(sourceRow, column.position, reading.message);
    else if (!reportedCodes.has(fold(text))) {
      reportedCodes.add(fold(text));
      reader.report(sourceRow, column.position, reading.message, "unknown-code");
    }
    if (reader.hasTooManyProblems) break;
  }
  const read: RowScores["read"] = (text, scale) => {
    const isReversed = !!choices.reverseDetection && isDetection({ text, scale });
    if (!byCode.has(fold(text))) return readRatingCell(text, scale);
    return readCode({ text, scale }, byCode.get(fold(text)), isReversed);
  };
  return {
    scores,
    codes,
    hasDetectionCodes: [...coded, ...later].some(isDetection),
    forActions: { read, present: presentScores(scores) },
  };
}

/** Points out each stated RPN that is not the product of the scores beside it. */
export function checkProducts(
  reader: SheetReader,
  layout: WorksheetLayout,
  scores: readonly Score[],
  parameterCount: number,
): void {
  const products = columnsMeaning(layout.columns, "product");
  const factors = new Map<string, { row: number; position: number; values: number[] }>();
  for (const score of scores) {
    const { row, answer, isCoded } = score;
    const position = columnFor(products, score)?.position;
    if (position === undefined || isCoded || answer.form !== "value") continue;
    const key = `${row},${position}`;
    const values = [...(factors.get(key)?.values ?? []), ...answer.points];
    factors.set(key, { row, position, values });
  }
  for (const { row, position, values } of factors.values()) {
    const text = reader.text(row, position);
    const stated = Number(text.replace(/^(\d+),(\d{1,2})$/, "$1.$2").replace(",", ""));
    const product = tidy(values.reduce((one, other) => one * other));
    const differs = text !== "" && Math.abs(stated - product) > 0.5;
    if (values.length < parameterCount && stated > 0) {
      reader.note(row, position, `The sheet says ${text}, but lacks a score to work it out from.`);
      continue;
    }
    if (!differs || values.length < parameterCount) continue;
    const message = `The sheet says ${text}, but ${values.join(" × ")} is ${product}. The scores are used.`;
    reader.note(row, position, message);
  }
}

/** Lists the entries that lack a score for some parameter. */
export function noteUnrated(
  reader: SheetReader,
  entries: readonly Entry[],
  scores: readonly Score[],
  parameterCount: number,
): void {
  const scored = new Map<Entry, Set<string>>();
  for (const { entry, scale } of scores)
    scored.set(entry, (scored.get(entry) ?? new Set<string>()).add(scale.id));
  if (reader.problems.length > 0) return;
  const noteRows = (some: readonly Entry[], sentence: (items: string) => string): void => {
    const rows = list(some.map(({ row }) => `row ${row + 1}`));
    if (some.length > 0) reader.noteSheet(`${sentence(count(some.length, "item"))}: ${rows}.`);
  };
  noteRows(
    entries.filter((entry) => !scored.has(entry)),
    (items) => `${items} without scores will be left unrated`,
  );
  noteRows(
    entries.filter((entry) => (scored.get(entry)?.size ?? parameterCount) < parameterCount),
    (items) => `A score is missing for ${items}, and counts as unknown until it is given`,
  );
}
