import { ENGLISH } from "../language/english";
import type { Wording } from "../language/wording";
import { readChance } from "../localised/chance";
import { type CellReading, readScaledCell, withPlainSeparators } from "../localised/rating-cell";
import { SHAPE_FORMS, type ShapeAnswer } from "../questions/answer";
import type { ChanceQuestion } from "../questions/questionnaire";

/** Takes the strongest separator there is. A dash separates only where it is no exponent's sign. */
function splitChances(text: string): string[] {
  const isLoose = !/\d\.\d/.test(text) || /\bin\b|\/|[a-df-z]/i.test(text);
  const separators = [/;/, isLoose ? /,\s/ : /,/, /\sto\s|\.\.+|[–—]|(?<![e^]|^)\s*-\s*(?=[\d.])/i];
  const separator = separators.find((candidate) => candidate.test(text));
  return separator ? text.split(separator) : [text];
}

function readChanceShape(
  typed: string,
  { period }: ChanceQuestion,
  t: Wording,
): ShapeAnswer | string {
  const text = withPlainSeparators(typed, t);
  const parts = splitChances(/^[([{](.*)[)\]}]$/s.exec(text)?.[1] ?? text).map((part) =>
    part.trim(),
  );
  // In "1-2%" and "300-900 days", the unit at the end holds for all.
  const unit = /^[\d.,\s]+(%|\s[a-z]+)$/i.exec(parts.at(-1) ?? "")?.[1] ?? "";
  const isBare = (part: string): boolean => /^[\d.,\s]+$/.test(part);
  const shared = parts.slice(0, -1).every(isBare) ? unit : "";
  const readings = parts.map((part) => readChance(isBare(part) ? part + shared : part, period, t));
  const fault = readings.find((reading) => typeof reading === "string");
  if (fault !== undefined) return fault;
  const points = readings.filter((reading) => typeof reading === "number");
  const form = SHAPE_FORMS[points.length - 1];
  if (!form) return t("notation.tooManyChances", { count: points.length });
  // Rising times, and rising counts after "1 in", are falling probabilities.
  const inverted = parts.every((part) => /\d\s*[a-df-z]|\//i.test(part + shared));
  const falls = points.every((point, position) => point <= (points[position - 1] ?? point));
  return { form, points: inverted && falls ? points.reverse() : points };
}

/** Like a rating in a cell, with each number written in any way that `readChance` takes. */
export function readChanceCell(
  typed: string,
  question: ChanceQuestion,
  t: Wording = ENGLISH,
): CellReading {
  return readScaledCell(typed, question, (text) => readChanceShape(text, question, t), t);
}
