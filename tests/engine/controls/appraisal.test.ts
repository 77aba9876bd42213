import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { analyse, controlSections, questionnaire, verifyResult } from "@/lib/engine";
import { ratingStorage } from "@/lib/methods/rating/storage/result-storage";
import { studyOf, treeOf } from "../../support/causal";
import { compute, differences, fixture, read } from "../../support/fixtures";

const value = (point) => ({ form: "value", points: [point] });
const codesIn = ({ appraisal }) => appraisal.warnings.map(({ code }) => code);
const ship = () => fixture("controls-ship.study");

/** One event, which each expert gives a probability now and with the control "fix". */
function oneEvent(pairs, cost = 1) {
  const model = treeOf([["top", "or", ["x"]]], { x: value(0) });
  const experts = pairs.map((_, at) => ({ id: `e${at}`, name: `Expert ${at}` }));
  const answers = pairs.flatMap((pair, at) =>
    ["chance/x", "with/fix/chance/x"].flatMap((question, side) =>
      pair[side] === null ? [] : [{ expert: `e${at}`, question, answer: value(pair[side]) }],
    ),
  );
  const controls = [{ id: "fix", name: "Fix", affects: ["x"], cost }];
  return {
    ...studyOf({ ...model, given: {}, controls }),
    experts,
    answers,
    appraisal: { consequence: 100, limit: 1 },
  };
}

function network(appraisal = { consequence: 1000, limit: 1 }) {
  const model = {
    method: "bayesian-network",
    nodes: [
      { id: "leak", name: "Leak", states: ["yes", "no"] },
      { id: "fire", name: "Fire", states: ["yes", "no"], parents: ["leak"] },
    ],
    queries: [
      { id: "fire", node: "fire", state: "yes" },
      { id: "cause", node: "leak", state: "yes", evidence: { fire: "yes" } },
    ],
    given: { "chance/fire/yes/yes": value(0.5), "chance/fire/yes/no": value(0) },
    controls: [{ id: "seal", name: "Seal", affects: ["leak"], cost: 60 }],
  };
  const rows = [
    ["e1", "chance/leak/yes", 0.2],
    ["e2", "chance/leak/yes", 0.1],
    ["e1", "with/seal/chance/leak/yes", 0],
    ["e2", "with/seal/chance/leak/yes", 0],
  ];
  return {
    ...studyOf(model),
    experts: ["e1", "e2"].map((id) => ({ id, name: id })),
    answers: rows.map(([expert, question, point]) => ({ expert, question, answer: value(point) })),
    appraisal,
  };
}

describe("the appraisal of controls", () => {
  it.each(["explosion", "ship", "cooling"])("agrees with the reference on %s", (name) => {
    const result = compute(fixture(`controls-${name}.study`));
    expect(differences(fixture(`controls-${name}.expected`), result, 1e-6)).toEqual([]);
  });

  it("gives the HSE's benefit of £9,283, and about £93,000 at a factor of 10", () => {
    const { controls, appraisal } = compute(fixture("controls-explosion.study"));
    expect(controls.inert.reduction * appraisal.years).toBeCloseTo(9283.5, 6);
    expect(controls.inert).toMatchObject({
      worthUpTo: 92_835,
      justified: true,
      breakEven: { costMargin: 2_835, discountRate: null },
      probability: { before: expect.closeTo(1e-5, 12), after: 0 },
    });
  });

  it("gives the discount rate at which a verdict turns", () => {
    const study = ship();
    const { discountRate } = compute(study).controls.watch.breakEven;
    const watchAt = (rate) =>
      compute({ ...study, appraisal: { ...study.appraisal, discountRate: rate } }).controls.watch;
    expect(watchAt(discountRate - 1e-6).justified).toBe(false);
    expect(watchAt(discountRate + 1e-6).justified).toBe(true);
  });

  it("says when fewer re-rated than rated", () => {
    const result = compute(
      oneEvent([
        [0.2, 0.1],
        [0.8, null],
      ]),
    );
    expect(result.controls.fix).toMatchObject({
      before: 20,
      after: 10,
      parts: { x: { rated: 2, reRated: 1, typed: false } },
    });
    expect(result.appraisal.risk).toBe(50);
    expect(codesIn(result)).toEqual(["fewer-re-rated"]);
  });

  it("says when those who re-rated gave no present value to compare with", () => {
    const result = compute(
      oneEvent([
        [null, 0.1],
        [0.2, null],
      ]),
    );
    expect(codesIn(result)).toEqual(["assessed-on-one-side"]);
  });

  it("takes no ratio of no change, of harm, or of a control that nobody rated", () => {
    const fixOf = (pairs) => compute(oneEvent(pairs)).controls.fix;
    const none = { grossCost: null, netCost: null, justified: false };
    expect(fixOf([[0.1 + 0.2, 0.3]])).toMatchObject({ ...none, rated: true, reduction: 0 });
    expect(fixOf([[0.1, 0.3]])).toMatchObject({ ...none, rated: true, reduction: -20 });
    expect(fixOf([[0.1, null]])).toMatchObject({ ...none, rated: false, reduction: 0 });
  });

  it("gives no verdict on index points or a bare probability", () => {
    const points = ship();
    points.model.loss = undefined;
    points.appraisal.consequence = 5;
    const bare = network({ query: "fire", limit: 1 });
    for (const study of [points, bare]) {
      const { appraisal, controls } = compute(study);
      const [control] = Object.values(controls);
      expect(appraisal.hasUnit).toBe(false);
      expect(control.pointsPerCost).toBeCloseTo(control.reduction / control.cost, 12);
      expect(control).not.toHaveProperty("worthUpTo");
      expect(control).not.toHaveProperty("justified");
      expect(analyse(read(study), { trials: 5 }).controls).toBeUndefined();
    }
    expect(codesIn(compute(points))).toContain("unused-appraisal");
  });

  it("gives a leaf's priority and its place on the matrix, before and after", () => {
    const study = ship();
    study.model.priority = {
      levels: ["low", "high"].map((id) => ({ id, name: id })),
      rows: [
        { if: { F: ["1", "2", "3", "4"] }, then: "low" },
        { if: {}, then: "high" },
      ],
    };
    const { fall } = compute(study).controls.rails.items;
    expect([fall.before.priority.level, fall.before.ratings.F.term]).toEqual(["high", "5"]);
    expect([fall.priority.level, fall.ratings.F.term]).toEqual(["low", "4"]);
  });

  it("is the same when the server packs the experts' estimates away", () => {
    const { controls, bestSet, appraisal } = compute(ship());
    const { result } = ratingStorage.synthesise(read(ship()), () => {});
    expect(result).toMatchObject({ controls, bestSet, appraisal });
  });

  it("takes a network's first query if none is named, and says so", () => {
    const result = compute(network());
    expect(result.appraisal).toMatchObject({ query: "fire", risk: 75 });
    expect(codesIn(result)).toEqual(["first-query-used"]);
  });

  it("says so if a network has no query, or a control rules out the evidence", () => {
    const study = network();
    study.model.queries = [];
    expect(codesIn(compute(study))).toEqual(["no-query"]);
    expect(compute(study).controls).toBeUndefined();
    const result = compute(network({ query: "cause", budget: 100 }));
    expect(codesIn(result)).toEqual(["impossible-evidence"]);
    expect(result.controls.seal.rated).toBe(false);
    expect(result.bestSet.controls).toEqual([]);
  });
});

describe("the questions about controls", () => {
  it("ask each affected part again, except what is typed", () => {
    const { model } = read(ship());
    const rails = controlSections(model).at(-1);
    expect(rails).toMatchObject({
      key: "with/rails/rate/fall",
      supposing: { id: "rails", name: "Guard rails" },
      questions: [{ key: "with/rails/rate/fall/S" }],
    });
    expect(JSON.stringify(questionnaire(model))).not.toContain("with/");
  });

  it("ask a value that is known today, and show it", () => {
    const { model } = read(fixture("controls-explosion.study"));
    expect(controlSections(model)).toEqual([]);
    delete model.given["with/inert/chance/ignition"];
    expect(controlSections(model)).toMatchObject([
      { knownNow: { "with/inert/chance/ignition": value(0.01) } },
    ]);
  });
});

describe("the test of a verdict", () => {
  const verdictIn = (study) => Object.values(analyse(read(study)).controls.verdicts)[0];

  it("fails as often as a resampled panel holds only the doubter", () => {
    const { survives, restsOn } = verdictIn(
      oneEvent(
        [
          [0.5, 0.1],
          [0.5, 0.5],
        ],
        10,
      ),
    );
    expect(restsOn).toBe("panel");
    expect(Math.abs(survives - 0.75)).toBeLessThan(0.03);
  });

  it("says when there is no panel to resample", () => {
    const alone = verdictIn(
      oneEvent([
        [0.5, 0.1],
        [0.5, null],
      ]),
    );
    expect(alone).toEqual({ survives: null, restsOn: "one-expert" });
    const known = verdictIn(fixture("controls-explosion.study"));
    expect(known).toEqual({ survives: null, restsOn: "known-values" });
  });
});

describe("a result with controls", () => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const fileOf = (study) => {
    const file = {
      format: "credence-result",
      version: 1,
      sha256: sha256(`${JSON.stringify(study)}\n`),
      study,
      result: compute(study),
      analysis: analyse(read(study), { seed: 7, trials: 30 }),
    };
    return JSON.parse(JSON.stringify(file));
  };

  it.each([
    ["rating study", ship()],
    ["tree", fixture("controls-cooling.study")],
    ["network", network({ consequence: 1000, limit: 1, budget: 100 })],
  ])("of a %s verifies, and does not once it is changed", (_, study) => {
    const file = fileOf(study);
    expect(verifyResult(file, sha256)).toEqual([]);
    const [id] = Object.keys(file.result.controls);
    file.result.controls[id].worthUpTo += 1;
    file.result.bestSet.controls.pop();
    file.analysis.controls.verdicts[id].survives = 0.123;
    const places = verifyResult(file, sha256).map(({ path }) => path.slice(0, 2).join("."));
    expect(places).toEqual(["result.controls", "result.bestSet", "analysis.controls"]);
  });
});
