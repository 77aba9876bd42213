import fc from "fast-check";
import { expect, test } from "vitest";
import {
  comparisonFields,
  comparisonFormSchema,
} from "@/lib/client/answer-forms/comparison/comparison-form";
import { readOfferedCell } from "@/lib/client/answer-forms/rating/offered-cell";
import { ratingFormSchema } from "@/lib/client/answer-forms/rating/rating-form";
import { moveHandle, tapScale } from "@/lib/client/answer-forms/shared/handles";
import { changeForm, ratingFields } from "@/lib/client/answer-forms/shared/scale-form";
import { SHAPE_FORMS } from "@/lib/engine/questions/answer";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { SAFETY_MODEL } from "@/lib/methods/rating/templates/safety";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { placeBlock } from "@/lib/shared/paste-block";
import { rating } from "../engine/arbitraries";

const t = translatorFor("en");
const [scale] = SAFETY_MODEL.parameters;
const schema = ratingFormSchema({ kind: "rate", key: "rate/x/L", scale }, t);
const fieldsOf = (answer) => ratingFields({ answer, rationale: "" }, scale, t);
const answerOf = (fields) => schema.safeParse(fields).data?.answer;
const through = (answer, ...forms) =>
  answerOf(
    forms.reduce(
      (fields, form) => changeForm(fields, form, answerOf(fields) ?? null, scale, t),
      fieldsOf(answer),
    ),
  );
const triangle = { form: "triangle", points: [6.5, 8, 9.5], confidence: 0.8 };

test("any answer goes into the form and comes out the same", () => {
  fc.assert(
    fc.property(rating(scale), (answer) => void expect(answerOf(fieldsOf(answer))).toEqual(answer)),
  );
});

test("changing form keeps what can be kept, and invents no range", () => {
  expect(through(triangle, "interval")).toEqual({
    form: "interval",
    points: [6.5, 9.5],
    confidence: 0.8,
  });
  expect(through(triangle, "trapezoid").points).toEqual([6.5, 8, 8, 9.5]);
  expect(through(triangle, "value").points).toEqual([8]);
  expect(through(triangle, "term").term).toBe("reasonably-frequent");
  expect(through(triangle, "value", "unknown", "term", "triangle")).toEqual(triangle);
  expect(through({ form: "term", term: "low" }, "triangle").points).toEqual([3, 4, 5]);
  expect(through({ form: "term", term: "low" }, "beliefs").beliefs).toEqual({ low: 1 });
  expect(through({ form: "value", points: [8] }, "triangle")).toBeUndefined();
  const wide = { form: "trapezoid", points: [2, 4, 8, 10] };
  expect([
    through(wide, "triangle").points,
    through(wide, "interval", "value").points,
    through(wide, "term").term,
  ]).toEqual([[2, 6, 10], [6], "average"]);
});

test("taps and drags always leave a valid answer", () => {
  const place = fc.integer({ min: 0, max: 100 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(
      fc.constantFrom(...SHAPE_FORMS),
      fc.array(fc.tuple(fc.option(fc.nat(3)), place)),
      place,
      (form, moves, first) => {
        const fields = { ...fieldsOf(null), form };
        fields.corners = tapScale(fields, first, scale, t);
        for (const [corner, to] of moves)
          fields.corners =
            corner === null
              ? tapScale(fields, to, scale, t)
              : moveHandle(fields, corner, to, scale, t);
        expect(answerOf(fields)?.form).toBe(form);
      },
    ),
  );
});

test.each([
  ["first", "3", 3],
  ["second", "9", 1 / 9],
  ["second", "4/3", 0.75],
  ["first", "1,98", 1.98],
  ["equal", "", 1],
  ["first", "0.5", undefined],
  ["first", "1/0", undefined],
])("%s by %j is the ratio %d", (choice, times, ratio) => {
  expect(
    comparisonFormSchema(translatorFor()).safeParse({ choice, times, rationale: "" }).data?.answer
      .ratio,
  ).toBe(ratio);
});

test("a stored ratio below 1 shows as the second entry", () => {
  expect(
    comparisonFields({ answer: { form: "ratio", ratio: 1 / 7 }, rationale: "" }, translatorFor()),
  ).toMatchObject({
    choice: "second",
    times: "7",
  });
});

test("a pasted block lands from the chosen cell, and is refused whole if it does not fit", () => {
  const grid = [
    ["a", "b"],
    ["c", undefined],
    ["e", "f"],
  ];
  expect(placeBlock(grid, 1, 0, '1\t\r\n\t"(2, 3, 4)"\r\n').cells).toEqual([
    { question: "c", text: "1" },
    { question: "f", text: "(2, 3, 4)" },
  ]);
  expect(placeBlock(grid, 2, 0, "1\n2").message).toContain("room for 1 × 2");
  expect(placeBlock(grid, 0, 0, "1\t2\n3\t4").message).toContain("known from data");
});

test("a number with three decimals goes through a German form unchanged", () => {
  const german = translatorFor("de");
  const answer = { form: "triangle", points: [1.125, 2.5, 6.125] };
  const fields = ratingFields({ answer, rationale: "" }, scale, german);
  expect(fields.corners[1]).toBe("2,5");
  const wider = changeForm(fields, "trapezoid", answer, scale, german);
  const read = ratingFormSchema({ kind: "rate", key: "", scale }, german).parse(wider);
  expect(read.answer.points).toEqual([1.125, 2.5, 2.5, 6.125]);
});

test("where only scores are offered, the grid takes a typed score, and the form it had", () => {
  const read = (text, before) =>
    readOfferedCell(text, FMEA_MODEL.parameters[0], ["term"], before, t);
  expect(read("7").answer).toEqual({ form: "term", term: "7" });
  expect(read("?").answer).toEqual({ form: "unknown" });
  expect(read("7.5").message).toBe("This study takes only: A word.");
  expect(read("7.5", { form: "value", points: [7] }).answer.points).toEqual([7.5]);
});
