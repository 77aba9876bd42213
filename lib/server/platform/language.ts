import type { IncomingMessage } from "node:http";
import {
  DEFAULT_LANGUAGE,
  isLanguage,
  LANGUAGE_COOKIE,
  type Language,
  negotiateLanguage,
} from "@/lib/shared/i18n/languages";

/** The pages that experts and guests read. All others are English. */
const ROUTES_IN_READERS_LANGUAGE = /^\/(e|preview|join)(\/|\?|$)/;

const CHOSEN = new RegExp(`(?:^|;\\s*)${LANGUAGE_COOKIE}=(\\w+)`);

/** How a page's language reaches the root layout, which is not told the address. */
export const PAGE_LANGUAGE_HEADER = "x-credence-language";

export function languageOfPage({
  url,
  headers,
}: Pick<IncomingMessage, "url" | "headers">): Language {
  if (!ROUTES_IN_READERS_LANGUAGE.test(url ?? "")) return DEFAULT_LANGUAGE;
  const chosen = CHOSEN.exec(headers.cookie ?? "")?.[1];
  return isLanguage(chosen) ? chosen : negotiateLanguage(headers["accept-language"]);
}

/** The language that a call to a route asks for in Accept-Language, or else English. */
export function languageOfCall(request: Request): Language {
  return negotiateLanguage(request.headers.get("accept-language"));
}
