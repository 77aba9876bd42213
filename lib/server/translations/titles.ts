import { eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { type StudyRow, translations } from "@/db/schema";
import { inEachLanguage, type Language } from "@/lib/shared/i18n/languages";

/** A study's title in each language. PostgreSQL finds it, so that the other texts stay there. */
export async function titlesOf({ id, title }: StudyRow): Promise<Record<Language, string>> {
  const text = sql<string | null>`(
    select entry->>'text' from jsonb_array_elements(${translations.entries}) entry
    where entry->>'original' = ${title} limit 1)`;
  const rows = await db()
    .select({ language: translations.language, text })
    .from(translations)
    .where(eq(translations.studyId, id));
  return inEachLanguage(
    (wanted) => rows.find(({ language }) => language === wanted)?.text || title,
  );
}
