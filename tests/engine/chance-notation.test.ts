import fc from "fast-check";
import { expect, test } from "vitest";
import {
  chanceFields,
  chanceFormSchema,
  changeChanceForm,
  withUnit,
} from "@/lib/client/answer-forms/chance/chance-form";
import { fromPlaces, toPlaces } from "@/lib/client/answer-forms/chance/chance-handles";
import { DEFAULT_WORDS } from "@/lib/engine/methods/shared/chances";
import { readAnswerCell, writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { readChance } from "@/lib/engine/notation/chance";
import { asFrequency, chanceText } from "@/lib/engine/notation/frequency";
import { scaledInWords } from "@/lib/engine/notation/words";
import { askingAxis } from "@/lib/shared/charts/chance-axis";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

const t = translatorFor("en");
const QUESTION = {
  kind: "chance",
  key: "chance/a",
  scale: DEFAULT_WORDS,
  axis: "log",
  period: "day",
};

test.each([
  "0.002",
  "0,002",
  ".2%",
  "0,2 %",
  "2e-3",
  "2×10⁻³",
  "1 in 500",
  "1/500",
  "2 in 1,000",
  "2 per thousand",
  "500 days",
  "12000 h",
  "once every 500 days",
])("%s is 0.002", (text) => {
  expect(readChance(text, "day")).toBe(0.002);
});

test.each([
  ["5", "day", "Did you mean 5% or 1 in 5?"],
  ["120%", "day", "from 0 to 1"],
  ["-0.1", "day", "from 0 to 1"],
  ["1 in 0", "day", "from 0 to 1"],
  ["1 in 1.000", "day", "could be thousands or decimals"],
  ["3 hours", "day", "more often than once in every day"],
  ["500 days", undefined, "not a time"],
  ["rarely", "day", "is not a probability"],
])("%s is refused with the reason", (text, period, reason) => {
  expect(readChance(text, period)).toContain(reason);
});

test.each([
  ["1-2%", { form: "interval", points: [0.01, 0.02] }],
  ["1e-3 - 2e-3", { form: "interval", points: [0.001, 0.002] }],
  ["250-500 days", { form: "interval", points: [0.002, 0.004] }],
  [
    "(1 in 1000; 1 in 500; 1%) @ 80%",
    { form: "triangle", points: [0.001, 0.002, 0.01], confidence: 0.8 },
  ],
  ["very unlikely", { form: "term", term: "very-unlikely" }],
])("the cell %s is read", (text, answer) => {
  expect(readAnswerCell(text, QUESTION)).toMatchObject({ ok: true, answer });
});

test("the nine words are cut at 0, .05, .30, .45, .55, .70, .95 and 1", () => {
  expect(DEFAULT_WORDS.terms.map(({ shape }) => shape[3])).toEqual([
    0, 0.05, 0.3, 0.45, 0.55, 0.7, 0.95, 1, 1,
  ]);
});

test("a probability is read back as a frequency, and never rounded to a certainty", () => {
  expect([0.002, 0.3, 0.00123, 0.999, 0].map((chance) => asFrequency(chance))).toEqual([
    "1 in 500",
    "3 in 10",
    "about 1 in 810",
    "999 in 1,000",
    "never",
  ]);
  expect([0.99999, 3e-7].map(chanceText)).toEqual(["99.999%", "3e-7"]);
});

test("what is written in a cell or a field reads back equal", () => {
  const chance = fc
    .tuple(fc.integer({ min: 0, max: 999 }), fc.integer({ min: 3, max: 12 }))
    .map(([digits, power]) => Number(`${digits}e-${power}`));
  fc.assert(
    fc.property(fc.array(chance, { minLength: 1, maxLength: 4 }), (points) => {
      const answer = {
        form: ["value", "interval", "triangle", "trapezoid"][points.length - 1],
        points: points.sort((one, other) => one - other),
      };
      expect(readAnswerCell(writeAnswerCell(answer, QUESTION), QUESTION).answer).toEqual(answer);
      for (const unit of ["", "year"]) {
        const read = chanceFormSchema(QUESTION, t).parse(
          withUnit(chanceFields({ answer, rationale: "" }, QUESTION, t), unit, QUESTION, t),
        ).answer;
        for (const [at, point] of points.entries())
          expect(Math.abs(read.points[at] - point)).toBeLessThanOrEqual(1e-8 * point);
      }
    }),
  );
});

test("times between failures come back as they were given", () => {
  const { answer } = readAnswerCell("2-5 years", QUESTION);
  expect(writeAnswerCell(answer, QUESTION)).toBe("2 years to 5 years");
  expect(scaledInWords(answer, QUESTION)).toBe(
    "anywhere between once in 5 years and once in 2 years",
  );
  expect(chanceFields({ answer, rationale: "" }, QUESTION, t)).toMatchObject({
    unit: "year",
    corners: ["5", "", "", "2"],
  });
  for (const text of ["4.8%", "1 in 900", "0.1234%", "0% to 1%"])
    expect(
      chanceFields({ ...readAnswerCell(text, QUESTION), rationale: "" }, QUESTION, t).unit,
    ).toBe("");

  const times = fc.array(fc.integer({ min: 25, max: 9_999 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(
      times,
      fc.constantFrom("years", "days", "hours"),
      fc.constantFrom("hour", "day"),
      (own, unit, period) => {
        const question = { ...QUESTION, period };
        const given = readAnswerCell(
          own
            .sort((one, other) => one - other)
            .map((time) => `${time} ${unit}`)
            .join("; "),
          question,
        );
        expect(given.ok).toBe(true);
        expect(readAnswerCell(writeAnswerCell(given.answer, question), question)).toEqual(given);
      },
    ),
  );
});

test("a word is refined into a shape over its own range", () => {
  const fields = chanceFields(
    { answer: { form: "term", term: "very-unlikely" }, rationale: "" },
    QUESTION,
    t,
  );
  expect(
    chanceFormSchema(QUESTION, t).parse(changeChanceForm(fields, "triangle", QUESTION, t)).answer,
  ).toEqual({
    form: "triangle",
    points: [0.05, 0.175, 0.3],
  });
});

test("moving one handle leaves the other fields as typed, and never passes them by rounding", () => {
  const axis = askingAxis("linear");
  const fields = {
    ...chanceFields(undefined, QUESTION, t),
    form: "interval",
    corners: ["0.123", "", "", "1 in 2"],
  };
  expect(
    fromPlaces(
      toPlaces(fields, QUESTION, axis, t).corners.with(3, "12.4"),
      fields,
      QUESTION,
      axis,
      t,
    ),
  ).toEqual(["0.123", "", "", "12.3%"]);
});
