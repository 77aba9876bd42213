import type { Scale, ShownTerm } from "../fuzzy/scale";
import type { Wording } from "../language/wording";
import { type Answer, SHAPE_FORMS, type ShapeAnswer } from "../questions/answer";
import { answerFaults } from "../questions/answer-faults";
import type { ScaledQuestion } from "../questions/questionnaire";
import { explainReading, narrow, readNumber, tidy, writeNumber } from "./number";

export type CellReading = { ok: true; answer: Answer | null } | { ok: false; message: string };

const WORDS = new Map<string, Answer>([
  ...["?", "unknown", "don't know", "i don't know"].map(
    (word) => [fold(word), { form: "unknown" }] as const,
  ),
  ...["n/a", "abstain", "outside my field"].map(
    (word) => [fold(word), { form: "abstain" }] as const,
  ),
]);

function fold(text: string): string {
  return text.toLowerCase().replaceAll("’", "'").replace(/\s+/g, "");
}

/**
 * Reads a rating written on one line: 7.75, [6, 8], 6–8, 6 to 8, (6.5, 8, 9.5), (6,5; 8; 9,5), a
 * term's name, "Low 30% + Average 70%", ? or n/a. "@ 80%" after a shape or term is its confidence.
 * Empty is no answer.
 */
export function readRatingCell(typed: string, scale: Scale, t: Wording): CellReading {
  return readScaledCell(typed, { kind: "rate", key: "", scale }, (text) => readShape(text, t), t);
}

type ShapeReader = (text: string) => ShapeAnswer | string;

export function readScaledCell(
  typed: string,
  question: ScaledQuestion,
  readPoints: ShapeReader,
  t: Wording,
): CellReading {
  if (typed.trim() === "") return { ok: true, answer: null };
  const answer = readAnswer(typed.trim(), question.scale, readPoints, t);
  if (typeof answer === "string") return { ok: false, message: answer };
  const [message] = answerFaults(question, answer, t);
  return message ? { ok: false, message } : { ok: true, answer };
}

/** "?" or "n/a", in any of their spellings. */
export function readNonAnswer(text: string, t: Wording): Answer | undefined {
  const folded = fold(narrow(text));
  if (folded === fold(t("notation.unknown"))) return { form: "unknown" };
  if (folded === fold(t("notation.abstain"))) return { form: "abstain" };
  return WORDS.get(folded);
}

function readAnswer(
  text: string,
  scale: Scale,
  readPoints: ShapeReader,
  t: Wording,
): Answer | string {
  const plain = readNonAnswer(text, t) ?? readTerm(text, scale, t) ?? readBeliefs(text, scale, t);
  if (plain) return plain;
  const [, rating, percent] = /^([^@]+)@([^@%]+)%$/.exec(text) ?? [];
  if (rating === undefined || percent === undefined)
    return text.includes("@") ? t("notation.confidenceForm") : readPoints(text);
  const confidence = readShare(percent, t);
  if (!confidence) return t("notation.confidenceRange");
  const answer = readTerm(rating, scale, t) ?? readPoints(rating.trim());
  return typeof answer === "string" || confidence === 1 ? answer : { ...answer, confidence };
}

function readShare(percent: string, t: Wording): number | undefined {
  const reading = readNumber(percent, t);
  return reading.kind === "number" && reading.value >= 0 && reading.value <= 100
    ? tidy(reading.value / 100)
    : undefined;
}

function readTerm(
  text: string,
  { terms }: Scale,
  t: Wording,
): Extract<Answer, { form: "term" }> | undefined {
  // A number is a number, even where a term has that name.
  if (readNumber(text, t).kind !== "invalid") return undefined;
  const term =
    terms.find(({ name }) => fold(name) === fold(text)) ??
    terms.find(
      ({ originalName }: ShownTerm) => originalName && fold(originalName) === fold(text),
    ) ??
    terms.find(({ id }) => fold(id) === fold(text));
  return term && { form: "term", term: term.id };
}

function readBeliefs(text: string, scale: Scale, t: Wording): Answer | undefined {
  const beliefs = new Map<string, number>();
  for (const part of text.split(/(?<=%)\s*\+/)) {
    const [, name = "", percent = ""] = /^(.+)\s([\d.,]+)\s?%$/.exec(part.trim()) ?? [];
    const term = readTerm(name, scale, t)?.term;
    const share = readShare(percent, t);
    if (term === undefined || share === undefined || beliefs.has(term)) return undefined;
    beliefs.set(term, share);
  }
  return { form: "beliefs", beliefs: Object.fromEntries(beliefs) };
}

/** "6 bis 8" as "6–8". Chinese commas only ever separate, so that 6，8 is never 6.8. */
export function withPlainSeparators(typed: string, t: Wording): string {
  if (t.locale.startsWith("en")) return typed;
  const to = new RegExp(`([\\d%]) ?(?:${t("notation.typedTo")}) ?(?=-?\\d)`, "i");
  return narrow(typed.replace(/[\uFF0C\u3001]/g, ";")).replace(to, "$1–");
}

export function readShape(typed: string, t: Wording): ShapeAnswer | string {
  const text = withPlainSeparators(typed, t);
  const inner = /^[([{](.*)[)\]}]$/s.exec(text)?.[1]?.trim();
  if (hasDoubtfulComma(inner ?? text)) return t("notation.doubtfulCommas", { typed });
  const parts = splitNumbers(inner ?? text, inner !== undefined);
  const points: number[] = [];
  for (const part of parts) {
    const reading = readNumber(part, t);
    if (reading.kind === "ambiguous") return explainReading(reading, part, t);
    if (reading.kind !== "number") return t("notation.notRating", { typed });
    points.push(reading.value);
  }
  const form = SHAPE_FORMS[points.length - 1];
  return form ? { form, points } : t("notation.tooManyPoints", { count: points.length });
}

/**
 * Takes the strongest separator there is. A bare comma separates only inside brackets, or beside
 * decimal points.
 */
function splitNumbers(text: string, bracketed: boolean): string[] {
  const comma = /\d\.\d.*,|,.*\d\.\d/.test(text) && !/^\d+,\d{3}\.\d+$/.test(text) ? /,/ : /,\s/;
  const range = /\sto\s|\.\.+|[–—]|(?<=\d)-|(?<=\d)\s+-\s/i;
  const separator = [/;/, comma, range, /\s+/, ...(bracketed ? [/,/] : [])].find((candidate) =>
    candidate.test(text),
  );
  return separator ? text.split(separator) : [text];
}

/** Such as (6, 8,9): either 6 to 8.9, or a triangle with a space left out. */
function hasDoubtfulComma(text: string): boolean {
  if (!/^[\d,\s]+$/.test(text) || !/,\s/.test(text) || !/\d,\d/.test(text)) return false;
  const whole = text.split(",").map(Number);
  return (
    whole.length <= SHAPE_FORMS.length &&
    whole.every((point, position) => point >= (whole[position - 1] ?? point))
  );
}

/** Writes a rating so that `readRatingCell` reads it back. */
export function writeRatingCell(
  answer: Answer | null | undefined,
  { terms }: Scale,
  t: Wording,
  writePoints?: (points: number[]) => string,
): string {
  if (!answer || answer.form === "ratio" || answer.form === "quantiles") return "";
  if (answer.form === "unknown") return "?";
  if (answer.form === "abstain") return "n/a";
  const nameOf = (id: string): string => terms.find((term) => term.id === id)?.name ?? id;
  if (answer.form === "beliefs") {
    return Object.entries(answer.beliefs)
      .map(([id, share]) => `${nameOf(id)} ${writeNumber(tidy(share * 100), t)}%`)
      .join(" + ");
  }
  const suffix =
    answer.confidence && answer.confidence < 1
      ? ` @ ${writeNumber(tidy(answer.confidence * 100), t)}%`
      : "";
  if (answer.form === "term") return nameOf(answer.term) + suffix;
  if (writePoints) return writePoints(answer.points) + suffix;
  const [open, close] = { value: ["", ""], interval: "[]", triangle: "()", trapezoid: "{}" }[
    answer.form
  ];
  const points = answer.points.map((point) => writeNumber(point, t));
  return `${open}${points.join(t.decimalMark === "," ? "; " : ", ")}${close}${suffix}`;
}
