import format, { type CompiledMessage, type FormatOptions } from "icu-minify/format";
import type * as pageAreas from "../messages/page-areas";
import type * as serverAreas from "../messages/server-areas";
import { type Language, LOCALES } from "./languages";

// This file reaches the expert's browser, so it imports only the catalogues' types.

type Areas = typeof pageAreas & typeof serverAreas;

/** An area's name, a dot, and a key of its English catalogue. */
export type MessageKey = {
  [Area in keyof Areas]: `${Area}.${keyof Areas[Area]["en"] & string}`;
}[keyof Areas];

export type MessageValues = Record<string, string | number>;

/** One language's compiled messages. It is plain data, so a server can hand it to a page. */
export interface Messages {
  language: Language;
  compiled: Record<string, CompiledMessage>;
}

export type TagHandler<Part> = (children: (string | Part)[]) => Part;

export interface Translator {
  /** The message as plain text. `<mark>` and `<b>` are dropped, and their contents kept. */
  (key: MessageKey, values?: MessageValues): string;
  language: Language;
  /** The message in pieces, with each tag replaced by what its handler returns. */
  parts: <Part>(
    key: MessageKey,
    values: Record<string, string | number | TagHandler<Part>>,
  ) => (string | Part)[];
  /**
   * Every digit, with the language's decimal mark and no grouping, so that it can be typed back.
   * A string is a number that is already rounded, such as "0.50" or "12.5%".
   */
  number: (value: number | string) => string;
  list: (items: readonly string[], type?: Intl.ListFormatType) => string;
  date: (moment: Date | string, options: Intl.DateTimeFormatOptions) => string;
}

/** `Intl`'s objects are slow to make, and a grid formats thousands of messages. */
function cached<Args extends unknown[], Made>(
  make: (...args: Args) => Made,
): (...args: Args) => Made {
  const made = new Map<string, Made>();
  return (...args) => {
    const key = JSON.stringify(args);
    const value = made.get(key) ?? make(...args);
    made.set(key, value);
    return value;
  };
}

const formatters: FormatOptions["formatters"] = {
  getDateTimeFormat: (locale, options) => new Intl.DateTimeFormat(locale, options),
  getNumberFormat: cached((locale, options) => new Intl.NumberFormat(locale, options)),
  getPluralRules: cached((locale, options) => new Intl.PluralRules(locale, options)),
};

const asText: TagHandler<string> = (children) => children.join("");

export function createTranslator({ language, compiled }: Messages): Translator {
  const locale = LOCALES[language];
  const decimalMark = (0.5).toLocaleString(locale).charAt(1);

  function parts<Part>(
    key: MessageKey,
    values: Record<string, string | number | TagHandler<Part>>,
  ): (string | Part)[] {
    const message = compiled[key];
    if (message === undefined) throw new Error(`The message "${key}" is not loaded here.`);
    const formatted = format<Part>(message, locale, values, { formatters });
    return Array.isArray(formatted) ? formatted : [formatted];
  }

  const text = (key: MessageKey, values?: MessageValues): string =>
    parts<string>(key, { mark: asText, b: asText, ...values }).join("");

  return Object.assign(text, {
    language,
    parts,
    number: (value: number | string) => String(value).replace(".", decimalMark),
    list: (items: readonly string[], type: Intl.ListFormatType = "conjunction") =>
      new Intl.ListFormat(locale, { type }).format(items),
    date: (moment: Date | string, options: Intl.DateTimeFormatOptions) =>
      new Date(moment).toLocaleString(locale, options),
  });
}
