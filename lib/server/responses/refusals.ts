import { Busy } from "@/lib/server/platform/refusal";
import { Throttled } from "@/lib/server/platform/throttle";
import { ExpertRefusal, type RefusalCode } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Translator } from "@/lib/shared/i18n/translator";

/** The refusals that arise where the reader's language is not known, such as in a thread. */
const CODES = {
  badLink: "bad-link",
  roundClosed: "round-closed",
  noRound: "round-closed",
  submitted: "submitted",
  wrongOrigin: "wrong-origin",
} satisfies Record<string, RefusalCode>;

type Reason = keyof typeof CODES;

const REASONS = Object.keys(CODES) as Reason[];

/** In English, until `refusalInWords` translates it. */
export function refusalFor(reason: Reason): ExpertRefusal {
  return new ExpertRefusal(CODES[reason], translatorFor()(`refusals.${reason}`));
}

/** Only its message survives a thread, so that is what a refusal is known by. */
export function refusalInWords(refusal: Error, t: Translator): string {
  const english = translatorFor();
  if (t.language === english.language) return refusal.message;
  if (refusal instanceof Busy) return t("refusals.busy");
  if (refusal instanceof Throttled) return t("refusals.tooMany");
  const reason = REASONS.find((known) => english(`refusals.${known}`) === refusal.message);
  return reason ? t(`refusals.${reason}`) : refusal.message;
}
