import { describe, expect, it } from "vitest";
import { seededRandom } from "@/lib/engine/core/random";
import { studyOf, treeOf } from "../../support/causal";
import { compute, fixture } from "../../support/fixtures";
import { largeStudy } from "../../support/large-study";
import { count } from "./random-studies";

const value = (point) => ({ form: "value", points: [point] });
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

/** The top occurs if both events of any pair do. Each event has a control that makes it rarer. */
function pairedTree(pairs, budget) {
  const random = seededRandom(pairs);
  const events = count(2 * pairs, (at) => ({
    id: `x${at}`,
    chance: 0.02 + 0.1 * random(),
    left: 0.3 * random(),
    cost: 1 + Math.floor(9 * random()),
  }));
  const gates = count(pairs, (at) => [`g${at}`, "and", [`x${2 * at}`, `x${2 * at + 1}`]]);
  const model = treeOf(
    [["top", "or", gates.map(([id]) => id)], ...gates],
    Object.fromEntries(events.map(({ id, chance }) => [id, value(chance)])),
  );
  model.controls = events.map(({ id, cost }) => ({ id, name: id, affects: [id], cost }));
  for (const { id, chance, left } of events)
    model.given[`with/${id}/chance/${id}`] = value(chance * left);
  return { events, study: { ...studyOf(model), appraisal: { budget } } };
}

/** One option from each list, for the most gain within a budget of whole numbers. */
function knapsack(lists, budget) {
  let best = count(budget + 1, () => ({ gain: 0, ids: [] }));
  for (const options of lists) {
    const earlier = best;
    best = earlier.map((without, room) =>
      options
        .filter(({ cost }) => cost <= room)
        .map(({ cost, gain, ids }) => ({
          gain: earlier[room - cost].gain + gain,
          ids: [...earlier[room - cost].ids, ...ids],
        }))
        .reduce((one, other) => (other.gain > one.gain ? other : one), without),
    );
  }
  return best[budget];
}

/** The logarithm of the chance that no pair occurs is a sum over the pairs. */
function pairedTruth(events, budget) {
  const pairs = count(events.length / 2, (at) => events.slice(2 * at, 2 * at + 2));
  const logSafe = (pair, ids) =>
    Math.log1p(-pair.reduce((both, x) => both * x.chance * (ids.includes(x.id) ? x.left : 1), 1));
  const top = (ids) => 1 - Math.exp(total(pairs.map((pair) => logSafe(pair, ids))));
  const options = pairs.map((pair) =>
    [[pair[0]], [pair[1]], pair].map((chosen) => {
      const ids = chosen.map(({ id }) => id);
      const cost = total(chosen.map((event) => event.cost));
      return { ids, cost, gain: logSafe(pair, ids) - logSafe(pair, []) };
    }),
  );
  const singles = events.map(({ id, cost }) => [{ ids: [id], cost, gain: top([]) - top([id]) }]);
  return {
    best: top([]) - top(knapsack(options, budget).ids),
    bySingleEffects: top([]) - top(knapsack(singles, budget).ids),
  };
}

describe("the best set", () => {
  it("is proven for 20 controls on a tree", () => {
    const { events, study } = pairedTree(10, 40);
    const { bestSet, frontier } = compute(study);
    expect([bestSet.exact, frontier.exact]).toEqual([true, true]);
    expect(bestSet.reduction).toBeCloseTo(pairedTruth(events, 40).best, 11);
  });

  it("is labelled for 80, and beats adding up single effects", { tags: ["slow"] }, () => {
    const { events, study } = pairedTree(40, 120);
    const { bestSet, frontier } = compute(study);
    const { best, bySingleEffects } = pairedTruth(events, 120);
    expect([bestSet.exact, frontier.exact]).toEqual([false, false]);
    expect(bestSet.cost).toBeLessThanOrEqual(120);
    expect(bestSet.reduction).toBeGreaterThan(bySingleEffects);
    expect(bestSet.reduction).toBeGreaterThan(0.99 * best);
    expect(frontier.sets.map(({ controls }) => controls)).toContainEqual(bestSet.controls);
  });

  function ratedStudy(controls, leavesOf, budget) {
    const study = largeStudy(2, controls + 5);
    study.model.controls = count(controls, (at) => ({
      id: `c${at}`,
      name: `Control ${at}`,
      affects: leavesOf(at).map((leaf) => `i${leaf}`),
      cost: 5 + ((at * 7) % 31),
    }));
    const typed = study.model.controls.flatMap(({ id, affects }, at) =>
      affects.map((leaf) => [`with/${id}/rate/${leaf}/L`, value(at % 4)]),
    );
    study.model.given = Object.fromEntries(typed);
    return { ...study, appraisal: { budget } };
  }

  it("is proven for 20 controls that overlap in a chain", () => {
    const { bestSet, frontier } = compute(ratedStudy(20, (at) => [at, at + 1, at + 2], 150));
    expect([bestSet.exact, frontier.exact]).toEqual([true, true]);
  });

  it("is proven for 120 controls that do not overlap, with a frontier of bounded length", () => {
    const study = ratedStudy(120, (at) => [at], 700);
    const { bestSet, frontier, controls } = compute(study);
    const options = Object.values(controls).map(({ cost, reduction }) => [
      { ids: [], cost, gain: reduction },
    ]);
    expect(bestSet.exact).toBe(true);
    expect(bestSet.reduction).toBeCloseTo(knapsack(options, 700).gain, 8);
    expect(frontier.complete).toBe(false);
    expect(frontier.sets.length).toBeLessThanOrEqual(500);
    expect(frontier.sets.map((set) => set.controls)).toContainEqual(bestSet.controls);
  });

  it("is labelled for 600, and no worse than buying by value for money", { tags: ["slow"] }, () => {
    const { bestSet, controls } = compute(ratedStudy(600, (at) => [at], 6_000));
    const byValue = Object.values(controls)
      .filter(({ reduction }) => reduction > 0)
      .sort((one, other) => other.pointsPerCost - one.pointsPerCost);
    const bought = { cost: 0, reduction: 0 };
    for (const { cost, reduction } of byValue) {
      if (bought.cost + cost > 6_000) continue;
      bought.cost += cost;
      bought.reduction += reduction;
    }
    expect(bestSet.exact).toBe(false);
    expect(bestSet.cost).toBeLessThanOrEqual(6_000);
    expect(bestSet.reduction).toBeGreaterThan(bought.reduction - 1e-8);
  });

  function shipWith(changes, appraisal = {}) {
    const study = fixture("controls-ship.study");
    for (const control of study.model.controls) Object.assign(control, changes[control.id]);
    return compute({ ...study, appraisal: { ...study.appraisal, ...appraisal } });
  }

  it("offers no rejected control, nor one that requires it", () => {
    const { bestSet } = shipWith({
      lagging: { status: "rejected" },
      watch: { requires: ["lagging"] },
    });
    expect(bestSet.controls).toEqual(["mist", "rails"]);
  });

  it("counts an adopted control as in place, for what requires it and for what excludes it", () => {
    const { bestSet } = shipWith({
      rails: { adopted: "2030-01-31", excludes: ["watch"] },
      lagging: { requires: ["rails"] },
    });
    expect(bestSet.controls).toEqual(["lagging"]);
  });

  it("takes the earlier of two equal controls, and no free one that adds nothing", () => {
    const { study } = pairedTree(1, 0.3);
    const control = (id, cost) => ({ id, name: id, affects: ["x0"], cost });
    study.model.controls = [control("free", 0), control("one", 0.1 + 0.2), control("twin", 0.3)];
    study.model.given = {
      "chance/x0": value(0.5),
      "chance/x1": value(0.5),
      "with/free/chance/x0": value(0.4),
      "with/one/chance/x0": value(0.1),
      "with/twin/chance/x0": value(0.1),
    };
    expect(compute(study).bestSet).toMatchObject({ controls: ["one"], cost: 0.3, reduction: 0.2 });
  });

  it("is empty for a budget that fits nothing, and the cheapest choice is named", () => {
    const { bestSet, appraisal } = shipWith(
      { rails: { requires: ["lagging"] }, lagging: { cost: 40_000 } },
      { budget: 1_000 },
    );
    expect(bestSet).toMatchObject({ controls: [], cost: 0, reduction: 0, exact: true });
    expect(appraisal.warnings.at(-1).message).toBe(
      "The budget of 1,000 USD fits no control. The cheapest choice is Lag hot surfaces, at 40,000 USD.",
    );
  });
});
