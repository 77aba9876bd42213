import type { Typed } from "@/components/expert/state/outbox-context";
import { namedSlots, type RatingFields } from "@/lib/client/answer-forms/shared/scale-form";
import type { Translator } from "@/lib/shared/i18n/translator";

/** What to do next, while the fields make no answer. */
export function stillNeeded({ form, corners }: RatingFields, draft: Typed, t: Translator): string {
  if (!draft.fields) return t("answering.typedInTable", { typed: draft.words });
  if (form === "term") return t("answering.needWord");
  if (form === "beliefs") return t("answering.needShares");
  if (corners.some(Boolean)) return t("answering.finishNumbers");
  return t("answering.needNumbers", { count: namedSlots(form).length });
}
