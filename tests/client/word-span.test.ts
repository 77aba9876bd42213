import { expect, test } from "vitest";
import {
  coreOf,
  isScored,
  positionsBetween,
  rangeOver,
  supportOf,
  wordsSpanned,
} from "@/lib/client/answer-forms/shared/word-span";
import { DEFAULT_WORDS } from "@/lib/engine/methods/shared/chances";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { SAFETY_MODEL } from "@/lib/methods/rating/templates/safety";

const [SCORES] = FMEA_MODEL.parameters;
const [LIKELIHOOD] = SAFETY_MODEL.parameters;
const interval = (points) => ({ form: "interval", points });

test("a drag gives the range that its words stand for", () => {
  expect(rangeOver(SCORES.terms.slice(3, 6), coreOf)).toEqual([4, 6]);
  expect(rangeOver(LIKELIHOOD.terms.slice(0, 2).toReversed(), coreOf)).toEqual([0, 4]);
  expect(rangeOver(DEFAULT_WORDS.terms.slice(2, 4), supportOf)).toEqual([0.05, 0.45]);
});

test("every drag along a rating's scale is shown again as the same words", () => {
  for (const scale of [SCORES, ...SAFETY_MODEL.parameters]) {
    for (const last of scale.terms.keys()) {
      for (let first = 0; first < last; first++) {
        const answer = interval(rangeOver(scale.terms.slice(first, last + 1), coreOf));
        expect(wordsSpanned(answer, scale, coreOf)).toEqual(positionsBetween(last, first));
      }
    }
  }
});

test("no other answer is shown as a run of words", () => {
  const others = [
    null,
    interval([3.5, 6]),
    interval([4, 4]),
    interval([4.2, 4.8]),
    { form: "triangle", points: [4, 5, 6] },
  ];
  for (const answer of others) expect(wordsSpanned(answer, SCORES, coreOf)).toEqual([]);
});

test("a word shows a score only where that is its place on the scale", () => {
  expect(isScored(SCORES)).toBe(true);
  expect(isScored(LIKELIHOOD)).toBe(false);
  const moved = SCORES.terms.with(1, { ...SCORES.terms[1], shape: [1, 2.5, 3] });
  expect(isScored({ ...SCORES, terms: moved })).toBe(false);
});
