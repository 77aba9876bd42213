import type { Language } from "@/lib/shared/i18n/languages";

/**
 * Model-made translations, by the English text exactly as a template has it. Stored studies keep
 * those words, so an entry stays here even after its template is reworded.
 */
export type ShippedTexts = Record<string, Record<Exclude<Language, "en">, string>>;
