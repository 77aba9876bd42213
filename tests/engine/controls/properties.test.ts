import { describe, expect, it } from "vitest";
import { analyse, setWithin, synthesise } from "@/lib/engine";
import { count, MODELS, randomStudy } from "./random-studies";
import { allowedSets, wholeStudyOracle, withoutControls } from "./whole-study";

const STUDIES = 4;
const ANNUITY = [1, 2, 3, 4, 5].reduce((total, year) => total + 1.04 ** -year, 0);
const costOf = (set) =>
  set.reduce((total, { cost, yearlyCost }) => total + cost + ANNUITY * yearlyCost, 0);

function expectSame(got, { before, after, reduction }) {
  expect(got.before).toBeCloseTo(before, 8);
  expect(got.after).toBeCloseTo(after, 8);
  expect(got.reduction).toBeCloseTo(reduction, 8);
}

function expectLeaf(got, item) {
  expect(got.index).toEqual(item.rank ? expect.closeTo(item.index, 9) : null);
  expect(got.loss).toEqual(item.loss && expect.closeTo(item.loss, 9));
  expect(got.ratings).toEqual(item.ratings);
}

// Enough controls on few items that the search prunes, with one group that it cannot split.
it("prunes no efficient set of 11 controls on a rating study", () => {
  for (const seed of count(STUDIES, (at) => at)) {
    const study = randomStudy(MODELS["belief rules"](), seed, 11);
    const { controls, frontier } = synthesise(study);
    const gainOf = ({ id }, part) => {
      const { index, before } = controls[id].items[part];
      return (before.index ?? 0) - (index ?? 0);
    };
    const missed = allowedSets(study.model.controls).filter((set) => {
      const parts = [...new Set(set.flatMap(({ affects }) => affects))];
      const gains = parts.map((part) =>
        Math.max(
          ...set.filter(({ affects }) => affects.includes(part)).map((one) => gainOf(one, part)),
        ),
      );
      const reduction = gains.reduce((total, gain) => total + gain, 0);
      return reduction > setWithin(frontier, costOf(set)).reduction + 1e-9;
    });
    expect(missed).toEqual([]);
  }
});

describe.each(Object.entries(MODELS))("controls on %s", (_, model) => {
  const studies = count(STUDIES, (seed) => randomStudy(model(), seed, 6));

  it("give the figures that synthesising the changed study whole gives", () => {
    for (const study of studies) {
      const { controls } = synthesise(study);
      const oracle = wholeStudyOracle(study);
      for (const control of study.model.controls) {
        const got = controls[control.id];
        const whole = oracle.apply([control]);
        expectSame(got, whole);
        for (const id of study.model.items ? control.affects : []) {
          expectLeaf(got.items[id].before, whole.results[0].items[id]);
          expectLeaf(got.items[id], whole.results[1].items[id]);
        }
      }
    }
  });

  it("give the best set and the frontier that trying every set gives", () => {
    for (const study of studies) {
      const { bestSet, frontier } = synthesise(study);
      const oracle = wholeStudyOracle(study);
      const sets = allowedSets(study.model.controls).map((set) => ({
        ids: set.map(({ id }) => id).join(),
        cost: costOf(set),
        ...oracle.apply(set),
      }));
      const expectBest = (got, budget) => {
        const within = sets.filter(({ cost }) => cost <= budget + 1e-9);
        const most = Math.max(...within.map(({ reduction }) => reduction));
        const best = within.filter(({ reduction }) => reduction > most - 1e-10);
        expect(got.cost).toBeCloseTo(Math.min(...best.map(({ cost }) => cost)), 8);
        expectSame(
          got,
          best.find(({ ids }) => ids === got.controls.join()),
        );
      };
      expectBest(bestSet, study.appraisal.budget);
      for (const { cost } of sets) expectBest(setWithin(frontier, cost), cost);
      expect([bestSet.exact, frontier.exact, frontier.complete]).toEqual([true, true, true]);
    }
  });

  it("never move the study's own result or analysis", () => {
    for (const study of studies) {
      const { appraisal, controls, bestSet, frontier, ...own } = synthesise(study);
      expect(own).toEqual(synthesise(withoutControls(study)));
    }
    const { controls, ...own } = analyse(studies[0], { trials: 10 });
    expect(own).toEqual(analyse(withoutControls(studies[0]), { trials: 10 }));
  });
});
