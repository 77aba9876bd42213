"use server";

import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { saveTranslations } from "@/lib/server/workflows/translations/save-translations";
import type { TranslationChange } from "@/lib/shared/forms/translation";
import type { Language } from "@/lib/shared/i18n/languages";

export async function saveTranslationsAction(
  study: string,
  language: Language,
  changes: TranslationChange[],
): Promise<Outcome> {
  return studyAction({ study }, (access) => saveTranslations(access, language, changes));
}
