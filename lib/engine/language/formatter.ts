import format, { type CompiledMessage, type FormatOptions } from "icu-minify/format";

export type MessageValues = Record<string, string | number>;

export type TagHandler<Part> = (children: (string | Part)[]) => Part;

export interface Formatter<Key extends string> {
  /** The message as plain text. `<mark>` and `<b>` are dropped, and their contents kept. */
  (key: Key, values?: MessageValues): string;
  locale: string;
  decimalMark: string;
  /** The message in pieces, with each tag replaced by what its handler returns. */
  parts: <Part>(
    key: Key,
    values: Record<string, string | number | TagHandler<Part>>,
  ) => (string | Part)[];
  /**
   * Every digit, with the language's decimal mark and no grouping. A string is a number that is
   * already rounded, such as "0.50" or "12.5%".
   */
  number: (value: number | string) => string;
  list: (items: readonly string[], type?: Intl.ListFormatType) => string;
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

const getListFormat = cached(
  (locale: string, type: Intl.ListFormatType) => new Intl.ListFormat(locale, { type }),
);

const asText: TagHandler<string> = (children) => children.join("");

export function createFormatter<Key extends string>(
  locale: string,
  compiled: Record<string, CompiledMessage>,
): Formatter<Key> {
  const decimalMark = (0.5).toLocaleString(locale).charAt(1);

  function parts<Part>(
    key: Key,
    values: Record<string, string | number | TagHandler<Part>>,
  ): (string | Part)[] {
    const message = compiled[key];
    if (message === undefined) throw new Error(`The message "${key}" is not loaded here.`);
    const formatted = format<Part>(message, locale, values, { formatters });
    return Array.isArray(formatted) ? formatted : [formatted];
  }

  const text = (key: Key, values?: MessageValues): string =>
    parts<string>(key, { mark: asText, b: asText, ...values }).join("");

  return Object.assign(text, {
    locale,
    decimalMark,
    parts,
    number: (value: number | string) => String(value).replace(".", decimalMark),
    list: (items: readonly string[], type: Intl.ListFormatType = "conjunction") =>
      getListFormat(locale, type).format(items),
  });
}
