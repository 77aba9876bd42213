import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { translations } from "@/db/schema";
import { type Translate, translateWith, UNTRANSLATED } from "@/lib/methods/translate";
import type { TranslationSet } from "@/lib/shared/forms/translation";
import type { Language } from "@/lib/shared/i18n/languages";

export async function translationsInto(
  database: Database,
  studyId: string,
  language: Language,
): Promise<TranslationSet> {
  const [row] = await database
    .select({ entries: translations.entries })
    .from(translations)
    .where(and(eq(translations.studyId, studyId), eq(translations.language, language)));
  return { language, entries: row?.entries ?? [] };
}

/** Without a language, every text stays as the facilitator wrote it. */
export async function translateFor(
  database: Database,
  studyId: string,
  language: Language | undefined,
): Promise<Translate> {
  if (!language) return UNTRANSLATED;
  return translateWith(await translationsInto(database, studyId, language));
}

export function allTranslations(database: Database, studyId: string): Promise<TranslationSet[]> {
  return database
    .select({ language: translations.language, entries: translations.entries })
    .from(translations)
    .where(eq(translations.studyId, studyId))
    .orderBy(translations.language);
}

export async function storeTranslations(
  tx: Database,
  studyId: string,
  sets: readonly TranslationSet[],
): Promise<void> {
  for (const { language, entries } of sets) {
    await tx
      .insert(translations)
      .values({ studyId, language, entries })
      .onConflictDoUpdate({
        target: [translations.studyId, translations.language],
        set: { entries },
      });
  }
}

/**
 * Drops the translation of each text from which `scrub` takes something. It may spell a name in
 * another script, which no search for that name would find.
 */
export function withoutRewritten(
  sets: readonly TranslationSet[],
  scrub: (text: string) => string,
): TranslationSet[] {
  return sets.map(({ language, entries }) => ({
    language,
    entries: entries.filter(({ original }) => scrub(original) === original),
  }));
}
