import { describe, expect, test } from "vitest";
import { readRatingCell } from "@/lib/engine/localised/rating-cell";
import { questionnaire, questionnaireIn } from "@/lib/engine/methods/methods";
import { DEFAULT_WORDS } from "@/lib/engine/methods/shared/chances";
import { sectionKeys } from "@/lib/engine/questions/questionnaire";
import { riskMatrix } from "@/lib/methods/fault-tree/templates";
import { shippedTranslation } from "@/lib/methods/shared/shipped-texts";
import { EXAMPLE_IDS, exampleById, TEMPLATES, templateModel } from "@/lib/methods/templates";
import { rewordModel, translateWith } from "@/lib/methods/translate";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES } from "@/lib/shared/i18n/languages";

const MODELS = [
  ...Object.keys(TEMPLATES).map(templateModel),
  ...EXAMPLE_IDS.map((id) => exampleById(id).model),
  { ...templateModel("fault-tree"), risk: riskMatrix(), words: DEFAULT_WORDS },
];

const into = (language, own = {}) =>
  translateWith({
    language,
    entries: Object.entries(own).map(([original, text]) => ({ original, text })),
  });

describe.each(LANGUAGES.filter((language) => language !== "en"))("in %s", (language) => {
  test("every text of every template's scales has a translation", () => {
    const texts = new Set();
    for (const model of MODELS)
      rewordModel(model, (text, use) => {
        if (use.mayBeShipped) texts.add(text);
        return text;
      });
    expect(texts.size).toBeGreaterThan(150);
    expect([...texts].filter((text) => !shippedTranslation(text, language))).toEqual([]);
  });

  test("a scale's words stay distinct, and are read in both languages", () => {
    const t = translatorFor(language);
    for (const model of MODELS.filter(({ parameters }) => parameters)) {
      for (const [position, scale] of rewordModel(model, into(language)).parameters.entries()) {
        for (const [place, { id, name }] of scale.terms.entries()) {
          const original = model.parameters[position].terms[place].name;
          expect(name).toBe(shippedTranslation(original, language));
          for (const typed of [name, original])
            expect(readRatingCell(typed, scale, t).answer).toEqual({ form: "term", term: id });
        }
      }
    }
  });
});

test("a reworded text falls back to the facilitator's words, and their translation wins", () => {
  const model = structuredClone(templateModel("fmea"));
  model.parameters[0].terms[0].description = "Nobody at all would notice.";
  model.items = [{ id: "a", name: "Equipment" }];
  const { parameters, items } = rewordModel(model, into("de", { Severity: "Bedeutung" }));
  expect(parameters[0].name).toBe("Bedeutung");
  expect(parameters[0].terms[0]).toMatchObject({
    name: "Keine Auswirkung",
    description: "Nobody at all would notice.",
  });
  expect(items[0].name).toBe("Equipment");
});

test("two words with one translation are told apart", () => {
  const [scale] = rewordModel(templateModel("fmea"), into("de", { Slight: "gering" })).parameters;
  expect(scale.terms.slice(2, 4).map(({ name }) => name)).toEqual([
    "gering (Slight)",
    "Gering (Minor)",
  ]);
  expect(readRatingCell("Gering", scale, translatorFor("de")).ok).toBe(false);
});

test.each(EXAMPLE_IDS)("translating %s reaches every text, and changes no key", (id) => {
  const { model } = exampleById(id);
  const before = structuredClone(model);
  const shown = questionnaireIn(
    translatorFor("zh"),
    rewordModel(model, (text) => `文${text.length}`),
  );
  expect(shown.flatMap(sectionKeys)).toEqual(questionnaire(model).flatMap(sectionKeys));
  expect(model).toEqual(before);
  const english = [];
  JSON.stringify(shown, (field, value) => {
    const isRead = ["name", "title", "description", "heading", "text"].includes(field);
    // Brackets hold an item's reference, or the original of a word.
    if (isRead && /[a-z]{2}/i.test(value?.replace(/\(.*\)/, "") ?? "")) english.push(value);
    return value;
  });
  expect(english).toEqual([]);
});
