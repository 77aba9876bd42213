import { saveTranslations } from "@/lib/server/workflows/translations/save-translations";

/** Saves translations that are given by their originals. */
export const translate = (access, language, texts) =>
  saveTranslations(
    access,
    language,
    Object.entries(texts).map(([original, text]) => ({ original, text })),
  );
