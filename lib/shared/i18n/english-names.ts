import type { Language } from "./languages";

/** For facilitators' screens. */
export const ENGLISH_NAMES: Record<Language, string> = {
  en: "English",
  zh: "Chinese",
  es: "Spanish",
  de: "German",
};
