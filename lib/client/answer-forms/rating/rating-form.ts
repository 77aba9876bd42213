import * as z from "zod/mini";
import { type RatingFields, slotsOf, UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { explainReading, readNumber, tidy } from "@/lib/engine/localised/number";
import { type Answer, answerSchema } from "@/lib/engine/questions/answer";
import { answerFaults } from "@/lib/engine/questions/answer-faults";
import type { RatingQuestion } from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

type Report = (path: (string | number)[], message: string) => void;

function readPoints(
  fields: RatingFields,
  { min, max }: Scale,
  report: Report,
  t: Translator,
): number[] {
  let previous: { label: string; value: number } | undefined;
  return slotsOf(fields.form, t).flatMap(({ corner, label }) => {
    const text = at(fields.corners, corner);
    const reading = readNumber(text, t);
    const path = ["corners", corner];
    if (reading.kind !== "number") {
      report(path, reading.kind === "empty" ? UNFILLED : explainReading(reading, text, t));
      return [];
    }
    const { value } = reading;
    if (value < min || value > max)
      report(
        path,
        t("answering.offScale", { value: t.number(value), min: t.number(min), max: t.number(max) }),
      );
    else if (previous && value < previous.value) {
      report(
        path,
        t("answering.below", {
          label,
          value: t.number(value),
          other: previous.label,
          otherValue: t.number(previous.value),
        }),
      );
    } else previous = { label, value };
    return [value];
  });
}

function readShares(
  { shares }: RatingFields,
  { terms }: Scale,
  report: Report,
  t: Translator,
): Record<string, number> {
  if (shares.every((share) => share.trim() === "")) report(["shares", 0], UNFILLED);
  const entries = terms.flatMap(({ id }, position) => {
    const text = at(shares, position).replace("%", "");
    const reading = readNumber(text, t);
    if (reading.kind === "empty") return [];
    if (reading.kind === "number" && reading.value >= 0 && reading.value <= 100)
      return [[id, tidy(reading.value / 100)] as const];
    report(
      ["shares", position],
      reading.kind === "number" ? t("answering.shareRange") : explainReading(reading, text, t),
    );
    return [];
  });
  return Object.fromEntries(entries);
}

function readFields(
  fields: RatingFields,
  scale: Scale,
  report: Report,
  t: Translator,
): Answer | null {
  const { form, term } = fields;
  const sure = fields.confidence < 100 ? { confidence: tidy(fields.confidence / 100) } : {};
  if (form === "") return null;
  if (form === "unknown" || form === "abstain") return { form };
  if (form === "beliefs") return { form, beliefs: readShares(fields, scale, report, t) };
  if (form !== "term") return { form, points: readPoints(fields, scale, report, t), ...sure };
  if (term === "") report(["term"], UNFILLED);
  return { form, term, ...sure };
}

/**
 * From typed fields to an answer that has passed the engine's own schema and check, as it will on
 * the server.
 */
export function ratingFormSchema(
  question: RatingQuestion,
  t: Translator,
): z.ZodMiniType<{ answer: Answer | null }, RatingFields> {
  const read = z.transform((fields: RatingFields, context) => {
    const report: Report = (path, message) =>
      context.issues.push({ code: "custom", path, message, input: fields });
    const answer = readFields(fields, question.scale, report, t);
    if (answer && context.issues.length === 0)
      for (const message of answerFaults(question, answer, t)) report(["form"], message);
    return { answer };
  });
  return z.pipe(read, z.object({ answer: z.nullable(answerSchema) }));
}
