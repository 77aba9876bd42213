import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { Answer } from "@/lib/engine/questions/answer";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";

export const WRAP = { wrap: true };
export const QUIET = { textColor: "#52606b", wrap: true };
/** Formatted as text, or Excel would turn 6-8 and 1/3 into dates. */
export const INPUT = {
  format: "@",
  backgroundColor: "#fffbe6",
  borderColor: "#c8ced3",
  borderStyle: "thin",
  wrap: true,
};

/** What a cell is made with. Where a control is supposed, that starts as the present answer. */
export function answerIn({ entries, present }: ExpertView, key: string): Answer | undefined {
  return entries[key]?.answer ?? present?.[key]?.answer;
}

export function rangeInWords({ name, min, max }: Scale, t: Translator): string {
  return t("workbook.range", { name, min: t.number(min), max: t.number(max) });
}
