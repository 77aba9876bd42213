import * as z from "zod/mini";
import {
  changeForm,
  cornersOfTerm,
  isShapeForm,
  namedSlots,
  numberIn,
  type RatingFields,
  ratingFields,
  type Slot,
  UNFILLED,
} from "@/lib/client/answer-forms/shared/scale-form";
import { at } from "@/lib/engine/core/vector";
import { readChance } from "@/lib/engine/localised/chance";
import { inHours, type TimeUnit, timesOf } from "@/lib/engine/localised/frequency";
import { readNumber, tidy, writeNumber } from "@/lib/engine/localised/number";
import { type Answer, answerSchema, isShape } from "@/lib/engine/questions/answer";
import type { Entry } from "@/lib/engine/questions/progress";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

/** With a `unit`, bare numbers are mean times between failures in it. */
export type ChanceFields = RatingFields & { unit: "" | TimeUnit };

/** The longest time is the lowest probability. */
const TIME_LABELS = {
  lowest: "longest",
  highest: "shortest",
  likelyFrom: "likelyTo",
  likelyTo: "likelyFrom",
  likely: "likely",
  yourNumber: "yourNumber",
} as const;

/** From the lowest probability. Times are shown the other way round, shortest first. */
export function chanceSlots({ form, unit }: ChanceFields, t: Translator): Slot[] {
  return namedSlots(form).map(({ corner, name }) => ({
    corner,
    label: t(`answering.${unit ? TIME_LABELS[name] : name}`),
  }));
}

function readField(
  text: string,
  { unit }: ChanceFields,
  { period }: ChanceQuestion,
  t: Translator,
): number | string {
  if (text.trim() === "") return UNFILLED;
  return readChance(unit && /^[\d\s.,'’]+$/.test(text) ? `${text} ${unit}s` : text, period, t);
}

/** As short as it can be while reading back equal, to nine figures. */
export function writeField(
  chance: number,
  unit: ChanceFields["unit"],
  { period }: ChanceQuestion,
  t: Translator,
): string {
  const short = (value: number): number => Number(value.toPrecision(9));
  if (chance === 0) return "0%";
  if (unit) return writeNumber(short((inHours(period) ?? 1) / chance / (inHours(unit) ?? 1)), t);
  const decimal =
    chance >= 0.001 ? `${writeNumber(tidy(100 * chance), t)}%` : writeNumber(chance, t);
  const oneIn = short(1 / chance);
  const isAwkward = chance < 0.001 || decimal.length > 7;
  return Number.isInteger(oneIn) && isAwkward
    ? t("answering.oneIn", { count: String(oneIn) })
    : decimal;
}

export function chanceFields(
  entry: Entry | undefined,
  question: ChanceQuestion,
  t: Translator,
): ChanceFields {
  const fields = ratingFields(entry, question.scale, t);
  const unit =
    (isShape(entry?.answer) && timesOf(entry.answer.points, question.period)?.unit) || "";
  return {
    ...fields,
    unit,
    corners: fields.corners.map((text) => text && writeField(numberIn(text, t), unit, question, t)),
  };
}

/** Each corner's probability, where its field holds one. */
export function chancesIn(
  fields: ChanceFields,
  question: ChanceQuestion,
  t: Translator,
): (number | undefined)[] {
  return fields.corners.map((text) => {
    const reading = readField(text, fields, question, t);
    return typeof reading === "number" ? reading : undefined;
  });
}

/** Rewrites the fields in another unit. Text that cannot be read stays. */
export function withUnit(
  fields: ChanceFields,
  unit: ChanceFields["unit"],
  question: ChanceQuestion,
  t: Translator,
): ChanceFields {
  const corners = chancesIn(fields, question, t).map((chance, corner) =>
    chance === undefined ? at(fields.corners, corner) : writeField(chance, unit, question, t),
  );
  return { ...fields, unit, corners };
}

/** A word is refined by starting a shape from its range. */
export function changeChanceForm(
  fields: ChanceFields,
  form: ChanceFields["form"],
  question: ChanceQuestion,
  t: Translator,
): ChanceFields {
  const word =
    fields.form === "term" ? question.scale.terms.find(({ id }) => id === fields.term) : undefined;
  if (!isShapeForm(form)) return { ...fields, form };
  const typed = chancesIn(fields, question, t).map((chance) =>
    chance === undefined ? "" : writeNumber(chance, t),
  );
  const plain = word
    ? cornersOfTerm(word, form, t)
    : changeForm({ ...fields, corners: typed }, form, null, question.scale, t).corners;
  const before = word ? [] : chancesIn(fields, question, t);
  const corners = plain.map((text, corner) => {
    const reading = readNumber(text, t);
    if (reading.kind === "number")
      return reading.value === before[corner]
        ? at(fields.corners, corner)
        : writeField(reading.value, fields.unit, question, t);
    return word || before[corner] !== undefined ? "" : at(fields.corners, corner);
  });
  return { ...fields, form, corners };
}

export function chanceFormSchema(
  question: ChanceQuestion,
  t: Translator,
): z.ZodMiniType<{ answer: Answer | null }, ChanceFields> {
  const read = z.transform((fields: ChanceFields, context): { answer: Answer | null } => {
    const { form, term, confidence } = fields;
    const report = (path: (string | number)[], message: string): number =>
      context.issues.push({ code: "custom", path, message, input: fields });
    const sure = confidence < 100 ? { confidence: tidy(confidence / 100) } : {};
    if (form === "unknown" || form === "abstain") return { answer: { form } };
    if (form === "term" && !term) report(["term"], UNFILLED);
    if (!isShapeForm(form)) return { answer: form === "term" ? { form, term, ...sure } : null };
    let previous: { label: string; chance: number } | undefined;
    const points = chanceSlots(fields, t).flatMap(({ corner, label }) => {
      const chance = readField(at(fields.corners, corner), fields, question, t);
      if (typeof chance === "string") report(["corners", corner], chance);
      else if (previous && chance < previous.chance)
        report(
          ["corners", corner],
          t(fields.unit ? "answering.longer" : "answering.lessLikely", {
            label,
            other: previous.label,
          }),
        );
      else previous = { label, chance };
      return typeof chance === "number" ? [chance] : [];
    });
    return { answer: { form, points, ...sure } };
  });
  return z.pipe(read, z.object({ answer: z.nullable(answerSchema) }));
}
