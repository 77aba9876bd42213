import compile from "icu-minify/compile";
import { describe, expect, test } from "vitest";
import { ALL_AREAS, pageMessages, translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES, negotiateLanguage } from "@/lib/shared/i18n/languages";
import { createTranslator } from "@/lib/shared/i18n/translator";

const SELECT = 1;

/** The arguments, tags and choices of a compiled message. Plural forms differ by language. */
function placeholders(nodes): string[] {
  if (!Array.isArray(nodes)) return [];
  return nodes.filter(Array.isArray).flatMap(([name, type, ...rest]) => {
    if (type === undefined) return [name];
    if (typeof type !== "number" || type === 0)
      return [`<${name}>`, ...placeholders([type, ...rest])];
    const branches = typeof rest[0] === "object" ? rest[0] : {};
    const choices = type === SELECT ? Object.keys(branches).map((key) => `${name}=${key}`) : [];
    return [name, ...choices, ...Object.values(branches).flatMap(placeholders)];
  });
}

function signature(text: string): string {
  return [...new Set(placeholders(compile(text)))].sort().join(" ");
}

function faults(english: Record<string, string>, other: Record<string, string>): string[] {
  return Object.keys({ ...english, ...other }).flatMap((key) => {
    if (!(key in english)) return [`${key} is extra`];
    if (!other[key]?.trim()) return [`${key} is missing`];
    try {
      return signature(english[key]) === signature(other[key])
        ? []
        : [`${key} has other placeholders`];
    } catch {
      return [`${key} is malformed`];
    }
  });
}

describe.each(Object.entries(ALL_AREAS))("%s", (_, catalogues) => {
  test.each(LANGUAGES)("is whole in %s", (language) => {
    expect(faults(catalogues.en, catalogues[language])).toEqual([]);
  });
});

test("the check finds each kind of fault", () => {
  const english = { a: "A", b: "{n}", c: "{n, plural, other {# of {all}}}", d: "<b>D</b>" };
  expect(faults(english, { b: "{n", c: "{n, plural, other {#}}", d: "D", e: "E" })).toEqual([
    "a is missing",
    "b is malformed",
    "c has other placeholders",
    "d has other placeholders",
    "e is extra",
  ]);
});

test.each([
  [null, "en"],
  ["*", "en"],
  ["fr-FR,fr;q=0.9", "en"],
  ["fr, de-CH;q=0.8, en;q=0.5", "de"],
  ["en;q=0.2, ES-419", "es"],
  ["zh-TW,zh-Hant;q=0.9", "zh"],
  ["de;q=0, es;q=x", "en"],
])("Accept-Language %s gets %s", (header, language) => {
  expect(negotiateLanguage(header)).toBe(language);
});

test("numbers, lists, dates and plurals follow the language", () => {
  const t = translatorFor("de");
  expect(t.number(1234.56789)).toBe("1234,56789");
  expect(t.list(["A", "B", "C"])).toBe("A, B und C");
  expect(t.date("2030-03-01T12:00Z", { dateStyle: "long", timeZone: "UTC" })).toBe("1. März 2030");
  const compiled = { x: compile("<mark>{who}</mark>: {n, plural, one {# Tag} other {# Tage}}") };
  const own = createTranslator({ language: "de", compiled });
  expect(own("x", { who: "<b>{n}</b>", n: 1200 })).toBe("<b>{n}</b>: 1.200 Tage");
});

test("a page is not given the server's messages", () => {
  expect(Object.keys(pageMessages("zh").compiled)).toContain("link.deadTitle");
  expect(Object.keys(pageMessages("zh").compiled)).not.toContain("refusals.badLink");
});

test("a page's messages are plain data, which is all that React sends to a browser", () => {
  const messages = pageMessages("de");
  const prototypes = new Set();
  JSON.stringify(messages, (_, value) => {
    if (typeof value === "object") prototypes.add(Object.getPrototypeOf(value));
    return value;
  });
  expect(prototypes).toEqual(new Set([Object.prototype, Array.prototype]));
});
