import compile from "icu-minify/compile";
import * as pageAreas from "../messages/page-areas";
import * as serverAreas from "../messages/server-areas";
import { DEFAULT_LANGUAGE, type Language } from "./languages";
import { createTranslator, type Messages, type Translator } from "./translator";

// This file holds every language, and the ICU parser. An expert's page must never import it.

type Areas = Record<string, Record<Language, Record<string, string>>>;

export const ALL_AREAS: Areas = { ...pageAreas, ...serverAreas };

function compileAreas(areas: Areas, language: Language): Messages {
  const entries = Object.entries(areas).flatMap(([area, catalogues]) =>
    Object.entries(catalogues[language]).map(([key, text]) => [`${area}.${key}`, compile(text)]),
  );
  return { language, compiled: Object.fromEntries(entries) };
}

const forPages: Partial<Record<Language, Messages>> = {};
const translators: Partial<Record<Language, Translator>> = {};

/** What a page is given. */
export function pageMessages(language: Language): Messages {
  // The compiler's objects have no prototype, and React sends only plain ones to a browser.
  forPages[language] ??= structuredClone(compileAreas(pageAreas, language));
  return forPages[language];
}

/** For the facilitator's browser, which writes an invitation for their own mail program. */
export function mailMessages(language: Language): Messages {
  return compileAreas({ mail: serverAreas.mail }, language);
}

/** For the server, mail and tests. It has every area. */
export function translatorFor(language?: Language | null): Translator {
  const chosen = language ?? DEFAULT_LANGUAGE;
  translators[chosen] ??= createTranslator(compileAreas(ALL_AREAS, chosen));
  return translators[chosen];
}
