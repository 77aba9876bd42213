import fc from "fast-check";
import { expect, test } from "vitest";
import { readChance } from "@/lib/engine/localised/chance";
import { chancePointsInWords } from "@/lib/engine/localised/chance-words";
import { asFrequency } from "@/lib/engine/localised/frequency";
import { readNumber, writeNumber } from "@/lib/engine/localised/number";
import { readRatingCell, writeRatingCell } from "@/lib/engine/localised/rating-cell";
import { comparisonInWords, ratingInWords } from "@/lib/engine/localised/words";
import { questionnaire, questionnaireIn } from "@/lib/engine/methods/methods";
import { winchExample } from "@/lib/methods/fault-tree/templates";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES } from "@/lib/shared/i18n/languages";

const SCALE = {
  id: "L",
  name: "L",
  min: 0,
  max: 10,
  terms: [{ id: "any", name: "A", shape: [0, 0, 10, 10] }],
};

test.each([
  ["de", "7,5", 7.5],
  ["es", "7,5", 7.5],
  ["de", "7.5", 7.5],
  ["de", "0,125", 0.125],
  ["zh", "７．５", 7.5],
  ["zh", "1.000", 1],
  ["de", "1.000", "ambiguous"],
  ["es", "1,000", "ambiguous"],
  ["zh", "１，０００", "ambiguous"],
  ["de", "1.000,5", "invalid"],
  ["zh", "3万", "invalid"],
])("in %s, the number %s is %s", (language, typed, expected) => {
  const reading = readNumber(typed, translatorFor(language));
  expect(reading.value ?? reading.kind).toBe(expected);
});

test.each(LANGUAGES)("in %s, what is written into a field or a cell reads back", (language) => {
  const t = translatorFor(language);
  const thousandths = fc.integer({ min: 0, max: 10_000 }).map((count) => count / 1000);
  fc.assert(
    fc.property(
      fc.oneof(thousandths, fc.double({ noNaN: true, noDefaultInfinity: true })),
      (value) => {
        expect(readNumber(writeNumber(value, t), t).value).toBe(value + 0);
      },
    ),
  );
  fc.assert(
    fc.property(fc.tuple(thousandths, thousandths, thousandths), (points) => {
      const answer = { form: "triangle", points: points.toSorted((one, other) => one - other) };
      expect(readRatingCell(writeRatingCell(answer, SCALE, t), SCALE, t).answer).toEqual(answer);
    }),
  );
});

test.each([
  ["de", "6,5 bis 8", [6.5, 8]],
  ["es", "6 a 8,5", [6, 8.5]],
  ["zh", "6，8", [6, 8]],
  ["zh", "６～８", [6, 8]],
  ["zh", "（６．５，８，９）", [6.5, 8, 9]],
])("in %s, the cell %s holds %j", (language, typed, points) => {
  expect(readRatingCell(typed, SCALE, translatorFor(language)).answer.points).toEqual(points);
});

test.each([
  ["de", "0,2 %", 0.002],
  ["de", "1 von 10.000", 0.0001],
  ["de", "1 zu 2,5", 0.4],
  ["de", "1.000 Tage", 0.001],
  ["es", "1 de cada 500", 0.002],
  ["es", "500 días", 0.002],
  ["zh", "１／５００", 0.002],
  ["zh", "500天", 0.002],
  ["de", "1 von 2,500", expect.stringContaining("Tausender")],
  ["de", "2,500 Tage", expect.stringContaining("keine Wahrscheinlichkeit")],
])("in %s, the probability %s is read rightly or refused", (language, typed, expected) => {
  expect(readChance(typed, "day", translatorFor(language))).toEqual(expected);
});

test("answers are read back with the language's words and numbers", () => {
  const de = translatorFor("de");
  expect(ratingInWords({ form: "interval", points: [6.5, 8], confidence: 0.8 }, SCALE, de)).toBe(
    "irgendwo zwischen 6,5 und 8: A (zu 80% sicher)",
  );
  expect(asFrequency(0.0001, "day", de)).toBe("1 von 10.000 Tagen");
  expect(chancePointsInWords([readChance("3 años", "day", translatorFor("es"))], "day", de)).toBe(
    "einmal in 3 Jahren (0,0913%)",
  );
  expect(comparisonInWords("A", "B", 1 / 5, translatorFor("zh"))).toBe("“B”明显更重要（5×）");
});

test("questions are composed in the language, under the same keys", () => {
  const { model } = winchExample();
  const sections = questionnaireIn(translatorFor("de"), { ...model, period: "year" });
  const keysOf = (all) => all.flatMap(({ questions }) => questions.map(({ key }) => key));
  expect(keysOf(sections)).toEqual(keysOf(questionnaire(model)));
  expect(sections[0].questions[0].scale.description).toBe(
    "Wie wahrscheinlich tritt dies in einem Betriebsjahr ein?",
  );
});
