import { sum } from "@/lib/engine/core/vector";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { storeTranslations, translationsInto } from "@/lib/server/translations/stored";
import {
  languageSchema,
  MAX_TRANSLATED_CHARACTERS,
  MAX_TRANSLATIONS,
  type TranslationChange,
  type TranslationSet,
  translationChangesSchema,
} from "@/lib/shared/forms/translation";
import type { Language } from "@/lib/shared/i18n/languages";

const MAX_QUOTED_LENGTH = 80;

function refuseIfTooMany(entries: TranslationSet["entries"]): void {
  const characters = sum(entries.map(({ original, text }) => original.length + text.length));
  if (entries.length <= MAX_TRANSLATIONS && characters <= MAX_TRANSLATED_CHARACTERS) return;
  throw new Refusal(
    `A language holds at most ${MAX_TRANSLATIONS.toLocaleString("en")} translations, of ${MAX_TRANSLATED_CHARACTERS / 1e6} million characters with their originals. Clear those that are no longer in the study.`,
  );
}

/** One whose original has just been reworded is stored all the same, so that it can be reused. */
export async function saveTranslations(
  access: StudyAccess,
  into: Language,
  input: TranslationChange[],
): Promise<void> {
  const language = accept(languageSchema, into);
  const changes = accept(translationChangesSchema, input);
  await changeStudy(access, async (tx, study) => {
    const stored = await translationsInto(tx, study.id, language);
    const texts = new Map(stored.entries.map(({ original, text }) => [original, text]));
    let count = 0;
    for (const { original, text: typed, seen } of changes) {
      const text = typed.trim();
      const before = texts.get(original) ?? "";
      if (text === before) continue;
      const now = before ? `reads “${before.slice(0, MAX_QUOTED_LENGTH)}”` : "has no translation";
      refuseIfChanged(before, seen, `“${original.slice(0, MAX_QUOTED_LENGTH)}” now ${now}`);
      if (text) texts.set(original, text);
      else texts.delete(original);
      count += 1;
    }
    if (count === 0) return;
    const entries = [...texts].map(([original, text]) => ({ original, text }));
    refuseIfTooMany(entries);
    await storeTranslations(tx, study.id, [{ language, entries }]);
    await recordEvent(tx, access.actor, "translations.changed", { kind: language, count });
  });
}
