export const LANGUAGES = ["en", "zh", "es", "de"] as const;
export type Language = (typeof LANGUAGES)[number];

export const DEFAULT_LANGUAGE: Language = "en";

/** Holds the language that was chosen in this browser. */
export const LANGUAGE_COOKIE = "credence-language";

/** Each in its own words, so that a reader finds theirs on a page that they cannot read. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: "English",
  zh: "中文",
  es: "Español",
  de: "Deutsch",
};

/** For `Intl`. */
export const LOCALES: Record<Language, string> = {
  en: "en-GB",
  zh: "zh-Hans",
  es: "es",
  de: "de",
};

/** For the `lang` attribute, by which a browser picks the Simplified forms of characters. */
export function languageTag(language: Language): string {
  return language === "zh" ? LOCALES.zh : language;
}

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.some((language) => language === value);
}

/** The best that we have for an Accept-Language header. Regions and scripts are ignored. */
export function negotiateLanguage(header: string | null | undefined): Language {
  const wanted = (header ?? "")
    .toLowerCase()
    .split(",")
    .map((range) => ({
      language: /^\s*([a-z]+)/.exec(range)?.[1],
      quality: Number(/;\s*q\s*=([^;]*)/.exec(range)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((one, other) => other.quality - one.quality);
  return wanted.map(({ language }) => language).find(isLanguage) ?? DEFAULT_LANGUAGE;
}

/** An expert's own choice wins over the facilitator's. */
export function languageOfExpert(expert: {
  language: Language | null;
  invitationLanguage: Language | null;
}): Language {
  return expert.language ?? expert.invitationLanguage ?? DEFAULT_LANGUAGE;
}

export function inEachLanguage<Value>(
  make: (language: Language) => Value,
): Record<Language, Value> {
  return { en: make("en"), zh: make("zh"), es: make("es"), de: make("de") };
}
