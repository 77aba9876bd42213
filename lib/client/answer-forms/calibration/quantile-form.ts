import * as z from "zod/mini";
import { type Slot, UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import { explainReading, readNumber, writeNumber } from "@/lib/engine/localised/number";
import { type Answer, answerSchema } from "@/lib/engine/questions/answer";
import { answerFaults } from "@/lib/engine/questions/answer-faults";
import type { Entry } from "@/lib/engine/questions/progress";
import type { SeedQuestion } from "@/lib/engine/questions/questionnaire";
import type { Translator } from "@/lib/shared/i18n/translator";

export type QuantileFields = {
  none: "" | "unknown" | "abstain";
  corners: string[];
  rationale: string;
};

export function quantileSlots(t: Translator): Slot[] {
  return [
    { corner: 0, label: t("calibration.low") },
    { corner: 1, label: t("calibration.best") },
    { corner: 2, label: t("calibration.high") },
  ];
}

export function quantileFields(entry: Entry | undefined, t: Translator): QuantileFields {
  const { answer, rationale = "" } = entry ?? {};
  return {
    none: answer?.form === "unknown" || answer?.form === "abstain" ? answer.form : "",
    corners:
      answer?.form === "quantiles"
        ? answer.points.map((point) => writeNumber(point, t))
        : ["", "", ""],
    rationale,
  };
}

export function quantileFormSchema(
  question: SeedQuestion,
  t: Translator,
): z.ZodMiniType<{ answer: Answer | null }, QuantileFields> {
  const read = z.transform(
    ({ none, corners }: QuantileFields, context): { answer: Answer | null } => {
      if (none || corners.every((text) => text === ""))
        return { answer: none ? { form: none } : null };
      const report = (corner: number, message: string): number =>
        context.issues.push({ code: "custom", path: ["corners", corner], message, input: corners });
      const points = corners.flatMap((text, corner) => {
        const reading = readNumber(text, t);
        if (reading.kind !== "number")
          report(corner, reading.kind === "empty" ? UNFILLED : explainReading(reading, text, t));
        return reading.kind === "number" ? [reading.value] : [];
      });
      const answer = { form: "quantiles" as const, points };
      if (points.length === corners.length)
        for (const message of answerFaults(question, answer, t)) report(1, message);
      return { answer };
    },
  );
  return z.pipe(read, z.object({ answer: z.nullable(answerSchema) }));
}
