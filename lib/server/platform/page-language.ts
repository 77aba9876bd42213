import { headers } from "next/headers";
import { DEFAULT_LANGUAGE, isLanguage, type Language } from "@/lib/shared/i18n/languages";
import { PAGE_LANGUAGE_HEADER } from "./language";

/** The language of the page that is being rendered. */
export async function pageLanguage(): Promise<Language> {
  const language = (await headers()).get(PAGE_LANGUAGE_HEADER);
  return isLanguage(language) ? language : DEFAULT_LANGUAGE;
}
