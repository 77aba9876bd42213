import * as z from "zod/mini";
import { UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import {
  explainReading,
  narrow,
  readNumber,
  tidy,
  writeNumber,
} from "@/lib/engine/localised/number";
import { type Answer, answerSchema } from "@/lib/engine/questions/answer";
import type { Entry } from "@/lib/engine/questions/progress";
import type { Translator } from "@/lib/shared/i18n/translator";

export type ComparisonFields = {
  choice: "" | "first" | "equal" | "second" | "unknown" | "abstain";
  /** How many times as important the chosen one is, as typed. */
  times: string;
  rationale: string;
};

export function comparisonFields(entry: Entry | undefined, t: Translator): ComparisonFields {
  const { answer, rationale = "" } = entry ?? {};
  if (answer?.form !== "ratio")
    return {
      choice: answer?.form === "unknown" || answer?.form === "abstain" ? answer.form : "",
      times: "",
      rationale,
    };
  if (answer.ratio === 1) return { choice: "equal", times: "", rationale };
  const times = Math.min(9, Math.max(answer.ratio, 1 / answer.ratio));
  return {
    choice: answer.ratio > 1 ? "first" : "second",
    times: writeNumber(Number(times.toPrecision(6)), t),
    rationale,
  };
}

/** A number or a fraction such as 4/3, from 1 to 9; or what is wrong with it. */
function readTimes(text: string, t: Translator): number | string {
  const [top = "", bottom = "1", ...rest] = narrow(text)
    .replace(/[x×]\s*$/i, "")
    .split("/");
  const numerator = readNumber(top, t);
  const denominator = readNumber(bottom, t);
  if (numerator.kind !== "number")
    return text.trim() === "" ? UNFILLED : explainReading(numerator, text, t);
  if (denominator.kind !== "number" || rest.length > 0)
    return explainReading({ kind: "invalid" }, text, t);
  const times = numerator.value / denominator.value;
  return tidy(times) >= 1 && tidy(times) <= 9 ? Math.min(9, times) : t("comparison.outOfRange");
}

export function comparisonFormSchema(
  t: Translator,
): z.ZodMiniType<{ answer: Answer | null }, ComparisonFields> {
  return z.pipe(
    z.transform(({ choice, times }: ComparisonFields, context): { answer: Answer | null } => {
      if (choice === "") return { answer: null };
      if (choice === "unknown" || choice === "abstain") return { answer: { form: choice } };
      const read = choice === "equal" ? 1 : readTimes(times, t);
      if (typeof read === "number")
        return { answer: { form: "ratio", ratio: choice === "second" ? 1 / read : read } };
      context.issues.push({ code: "custom", path: ["times"], message: read, input: times });
      return { answer: null };
    }),
    z.object({ answer: z.nullable(answerSchema) }),
  );
}
