import { LANGUAGE_COOKIE, type Language } from "@/lib/shared/i18n/languages";

const SECONDS_REMEMBERED = 365 * 24 * 3600;

/** Experts' pages, and the preview, open in this language from now on. */
export function rememberLanguage(language: Language): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
  document.cookie = `${LANGUAGE_COOKIE}=${language}; Path=/; Max-Age=${SECONDS_REMEMBERED}; SameSite=Lax`;
}
