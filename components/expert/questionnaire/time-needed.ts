import type { Translator } from "@/lib/shared/i18n/translator";

const MAX_MINUTES_SHOWN = 89;

/** In minutes, or to the half hour where that is long. */
export function timeNeeded(
  minutes: number,
  t: Translator,
  style: "long" | "short" = "long",
): string {
  if (minutes > MAX_MINUTES_SHOWN)
    return t("questionnaire.hours", { count: Math.round(minutes / 30) / 2 });
  return t(style === "long" ? "questionnaire.minutes" : "questionnaire.minutesShort", {
    count: minutes,
  });
}
