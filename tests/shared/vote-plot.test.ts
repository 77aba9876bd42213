import fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "@/lib/engine/core/vector";
import { clusterCentres, voteAxis } from "@/lib/shared/charts/vote-plot";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

const t = translatorFor("en");
const SECTION = { kind: "compare", entries: [{ name: "Seal" }, { name: "Shaft" }] };
const scale = (min, max, shape) => ({ min, max, terms: [{ id: "low", name: "Low", shape }] });

function centres(question, answers) {
  const axis = voteAxis(SECTION, question, answers, t);
  return answers.map((answer) => axis.mark(answer)?.centre);
}

test.each(["rate", "severity"])("a %s lies at its centroid, and a non-answer nowhere", (kind) => {
  const answers = [
    { form: "term", term: "low" },
    { form: "beliefs", beliefs: { low: 0.5 } },
    { form: "interval", points: [6, 8] },
    { form: "unknown" },
    { form: "abstain" },
  ];
  const question = { kind, scale: scale(0, 10, [0, 0, 6]) };
  expect(centres(question, answers)).toEqual([20, 20, 70, undefined, undefined]);
});

test("chances lie on a logarithmic axis, with zero at its foot", () => {
  const question = { kind: "chance", axis: "log", scale: scale(0, 1, [0, 0, 1]) };
  const answers = [0, 0.001, 1].map((point) => ({ form: "value", points: [point] }));
  expect(centres(question, answers)).toEqual([0, 50, 100]);
});

test("a comparison lies towards whichever matters more", () => {
  const question = { kind: "compare", row: 0, column: 1 };
  const answers = [9, 1, 1 / 3].map((ratio) => ({ form: "ratio", ratio }));
  expect(centres(question, answers)).toEqual([0, 50, 75]);
  expect(voteAxis(SECTION, question, [], t).words[0]).toEqual({ place: 0, text: "Seal" });
});

test("a calibration answer lies at its median, on an axis that spans the answers", () => {
  const answers = [{ form: "quantiles", points: [10, 100, 1000] }];
  expect(centres({ kind: "seed", log: true }, answers)).toEqual([50]);
  expect(centres({ kind: "seed", log: false }, answers)).toEqual([12.81]);
});

test("the counts add up to the voters, and never crowd each other", () => {
  const places = fc.array(fc.double({ min: 0, max: 100, noNaN: true }), { maxLength: 100 });
  fc.assert(
    fc.property(places, (given) => {
      const clusters = clusterCentres(given, 8);
      expect(sum(clusters.map(({ count }) => count))).toBe(given.length);
      for (const [left, { place }] of clusters.slice(1).entries())
        expect(place - clusters[left].place).toBeGreaterThanOrEqual(8);
    }),
  );
});
