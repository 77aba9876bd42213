import type { Scale } from "../fuzzy/scale";
import { ENGLISH } from "../language/english";
import * as localised from "../localised/rating-cell";
import type { Answer, ShapeAnswer } from "../questions/answer";
import type { ScaledQuestion } from "../questions/questionnaire";

export type CellReading = localised.CellReading;

/**
 * Reads a rating written on one line: 7.75, [6, 8], 6–8, 6 to 8, (6.5, 8, 9.5), (6,5; 8; 9,5), a
 * term's name, "Low 30% + Average 70%", ? or n/a. "@ 80%" after a shape or term is its confidence.
 * Empty is no answer.
 */
export function readRatingCell(typed: string, scale: Scale): CellReading {
  return localised.readRatingCell(typed, scale, ENGLISH);
}

export function readScaledCell(
  typed: string,
  question: ScaledQuestion,
  readPoints: (text: string) => ShapeAnswer | string,
): CellReading {
  return localised.readScaledCell(typed, question, readPoints, ENGLISH);
}

export function readNonAnswer(text: string): Answer | undefined {
  return localised.readNonAnswer(text, ENGLISH);
}

export function readShape(text: string): ShapeAnswer | string {
  return localised.readShape(text, ENGLISH);
}

/** Writes a rating so that `readRatingCell` reads it back. */
export function writeRatingCell(
  answer: Answer | null | undefined,
  scale: Scale,
  writePoints?: (points: number[]) => string,
): string {
  return localised.writeRatingCell(answer, scale, ENGLISH, writePoints);
}
