import type { CompiledMessage } from "icu-minify/format";
import { createFormatter, type Formatter } from "@/lib/engine/language/formatter";
import type * as pageAreas from "../messages/page-areas";
import type * as serverAreas from "../messages/server-areas";
import { type Language, LOCALES } from "./languages";

// This file reaches the expert's browser, so it imports only the catalogues' types.

type Areas = typeof pageAreas & typeof serverAreas;

/** An area's name, a dot, and a key of its English catalogue. */
export type MessageKey = {
  [Area in keyof Areas]: `${Area}.${keyof Areas[Area]["en"] & string}`;
}[keyof Areas];

export type { MessageValues, TagHandler } from "@/lib/engine/language/formatter";

/** One language's compiled messages. It is plain data, so a server can hand it to a page. */
export interface Messages {
  language: Language;
  compiled: Record<string, CompiledMessage>;
}

export interface Translator extends Formatter<MessageKey> {
  language: Language;
  date: (moment: Date | string, options: Intl.DateTimeFormatOptions) => string;
}

export function createTranslator({ language, compiled }: Messages): Translator {
  const locale = LOCALES[language];
  return Object.assign(createFormatter<MessageKey>(locale, compiled), {
    language,
    date: (moment: Date | string, options: Intl.DateTimeFormatOptions) =>
      new Date(moment).toLocaleString(locale, options),
  });
}
