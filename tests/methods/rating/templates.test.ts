import { describe, expect, test } from "vitest";
import { auditRules, readStudy, severityOf, synthesise } from "@/lib/engine";
import { checkModel, questionnaire } from "@/lib/engine/methods/methods";
import { rescale, rescaleProblem } from "@/lib/methods/rating/edits/rescale";
import { RATING_TEMPLATES } from "@/lib/methods/rating/templates/catalogue";
import { fmeaExample } from "@/lib/methods/rating/templates/fmea-example";
import { isOverdue } from "@/lib/methods/shared/register/status";
import { EXAMPLE_IDS, exampleById, templateModel } from "@/lib/methods/templates";
import { fixture, read } from "../../support/fixtures";

function compute(file) {
  const study = readStudy(file);
  expect(study.problems).toBeUndefined();
  return synthesise(study.value);
}

/** One expert rates an item for each combination of terms. Its id is their ids, joined by "_". */
function rateAll(model) {
  const combinations = model.parameters.reduce(
    (heads, { terms }) => heads.flatMap((head) => terms.map(({ id }) => [...head, id])),
    [[]],
  );
  const answers = combinations.flatMap((terms) =>
    terms.map((term, position) => ({
      expert: "e",
      question: `rate/${terms.join("_")}/${model.parameters[position].id}`,
      answer: { form: "term", term },
    })),
  );
  const items = combinations.map((terms) => ({ id: terms.join("_"), name: terms.join() }));
  const experts = [{ id: "e", name: "E" }];
  const file = { format: "credence-study", version: 1, model: { ...model, items }, experts };
  return compute({ ...file, answers }).items;
}

const ITEMS = [{ id: "a", name: "A" }];

test.each([
  ["fmea", templateModel("fmea"), 2700],
  ["risk-matrix", templateModel("risk-matrix"), 40],
  ["fmea in 5 steps", rescale(templateModel("fmea"), { min: 1, max: 5, steps: 5 }), 300],
  ["a 6 × 6 matrix", rescale(templateModel("risk-matrix"), { min: 0, max: 5, steps: 6 }), 60],
])("in %s, one step up on any score raises the index and the rank", (_, model, expectedSteps) => {
  const items = rateAll(model);
  const steps = Object.keys(items).flatMap((id) => {
    const scores = id.split("_").map(Number);
    const above = scores.map((score, position) => scores.with(position, score + 1).join("_"));
    return above.filter((next) => items[next]).map((next) => [id, next]);
  });
  expect(steps).toHaveLength(expectedSteps);
  const failing = steps.filter(
    ([low, high]) => items[high].index <= items[low].index || items[high].rank >= items[low].rank,
  );
  expect(failing).toEqual([]);
});

test("the FMEA tells all 1,000 combinations apart, and severity counts most", () => {
  const items = rateAll(templateModel("fmea"));
  const all = Object.values(items);
  expect(new Set(all.map(({ index }) => index.toFixed(9))).size).toBe(1000);
  const counts = ["high", "medium", "low"].map(
    (level) => all.filter(({ priority }) => priority.level === level).length,
  );
  expect(counts).toEqual([318, 214, 468]);
  expect(items["8_4_4"].index).toBeGreaterThan(items["4_8_4"].index);
  expect(items["4_8_4"].index).toBeGreaterThan(items["4_4_8"].index);
  expect(items["10_1_1"].severe).toBeTruthy();
});

test("the matrix of MIL-STD-882E has category 1 as the worst", () => {
  const items = rateAll(templateModel("mil-std-882"));
  const cells = (level) => Object.keys(items).filter((id) => items[id].priority.level === level);
  expect(cells("high").sort()).toEqual(["A_I", "A_II", "B_I", "B_II", "C_I"]);
  expect(cells("serious").sort()).toEqual(["A_III", "B_III", "C_II", "D_I"]);
  expect(cells("low").sort()).toEqual(["C_IV", "D_IV", "E_IV"]);
  expect(items.A_I.rank).toBe(1);
  expect(items.E_IV.rank).toBe(20);
  expect(items.E_I.severe).toBeTruthy();
  expect(items.A_IV.severe).toBeFalsy();
});

test("a ship's risk index is the sum of its indices, and its loss is ten to that sum less 9", () => {
  const items = Object.entries(rateAll(templateModel("ship-fsa")));
  expect(items).toHaveLength(28);
  for (const [id, { index, loss }] of items) {
    const [frequency, severity] = id.split("_").map(Number);
    expect(index).toBeCloseTo(frequency + severity, 9);
    expect(Math.log10(loss)).toBeCloseTo(frequency + severity - 9, 9);
  }
});

test.each(Object.keys(RATING_TEMPLATES))("%s is ready for a worksheet", (id) => {
  const model = { ...templateModel(id), items: ITEMS };
  expect(model.severity).toBe(severityOf(model).id);
  expect(model.columns.map(({ role }) => role)).toEqual(
    expect.arrayContaining(["cause", "effect", "controls"]),
  );
  for (const { terms } of model.parameters)
    expect(terms.filter(({ description }) => !description)).toEqual([]);
  expect(questionnaire(model).some(({ kind }) => kind === "compare")).toBe(id === "safety");
});

test.each(["belief-rules", "mamdani"])("%s starts repaired, unlike its example", (id) => {
  expect(auditRules(templateModel(id)).backward).toHaveLength(0);
  expect(auditRules(exampleById(id).model).backward.length).toBeGreaterThan(0);
});

test("the first example is an FMEA with a severe but rare failure, and some ignorance", () => {
  const study = exampleById(EXAMPLE_IDS[0]);
  const { items } = compute(study);
  expect(study.title).toContain("made up");
  expect(Object.values(items).filter(({ rank }) => rank)).toHaveLength(50);
  expect(study.answers.filter(({ question }) => question.startsWith("rate/"))).toHaveLength(600);
  expect(study.answers.filter(({ rationale }) => rationale)).toHaveLength(7);
  expect(items["vessels-1"].priority.level).toBe("low");
  expect(items["vessels-1"].severe).toBeTruthy();
  const [least, greatest] = items["control-6"].answerRange;
  expect(greatest - least).toBeGreaterThan(1);
});

describe("a company's own scales", () => {
  test("fewer steps keep the nearest words and priorities", () => {
    const model = rescale(templateModel("fmea"), { min: 1, max: 5, steps: 5 });
    expect(model.parameters[0].terms.map(({ name, shape }) => [name, shape])).toEqual([
      ["No effect", [1, 1, 2]],
      ["Slight", [1, 2, 3]],
      ["Significant", [2, 3, 4]],
      ["Very major", [3, 4, 5]],
      ["Catastrophic", [4, 5, 5]],
    ]);
    const before = rateAll(templateModel("fmea"));
    for (const [id, { priority }] of Object.entries(rateAll(model))) {
      const earlier = id.replace(/\d/g, (score) => [1, 3, 6, 8, 10][score - 1]);
      expect(priority.level).toBe(before[earlier].priority.level);
    }
  });

  test("a scale that is riskier when lower stays so", () => {
    const model = rescale(templateModel("mil-std-882"), { min: 1, max: 3, steps: 3 });
    expect(model.parameters[1].terms[0].name).toBe("Catastrophic");
    expect(rateAll(model)["3_1"]).toMatchObject({ rank: 1, priority: { level: "high" } });
  });

  test("known values move with the scale", () => {
    const given = {
      "rate/a/S": { form: "term", term: "10" },
      "rate/a/O": { form: "value", points: [5.5] },
      "rate/a/D": { form: "beliefs", beliefs: { 1: 0.25, 2: 0.25, 8: 0.5 } },
    };
    const model = { ...templateModel("fmea"), items: ITEMS, given };
    expect(rescale(model, { min: 1, max: 5, steps: 5 }).given).toEqual({
      "rate/a/S": { form: "term", term: "5" },
      "rate/a/O": { form: "value", points: [3] },
      "rate/a/D": { form: "beliefs", beliefs: { 1: 0.5, 4: 0.5 } },
    });
  });

  test.each(["fmea", "risk-matrix", "mil-std-882", "safety", "belief-rules"])(
    "%s stays valid with any number of steps",
    (id) => {
      const model = { ...templateModel(id), items: ITEMS };
      for (let steps = 2; steps <= 15; steps++) {
        const remade = rescale(model, { min: 0, max: 100, steps });
        expect(checkModel(remade)).toEqual([]);
        expect(remade.rules?.length).toBe(model.rules && steps ** 3);
      }
    },
  );

  test("steps that would need too many rules are refused", () => {
    const model = templateModel("belief-rules");
    const steps = { min: 1, max: 15, steps: 15 };
    expect(rescaleProblem(model, steps)).toBeUndefined();
    const fourth = { ...model.parameters[0], id: "X", terms: [model.parameters[0].terms[0]] };
    const larger = {
      ...model,
      parameters: [...model.parameters, fourth],
      rules: model.rules.map((rule) => ({ ...rule, if: { ...rule.if, X: "very-low" } })),
    };
    expect(rescaleProblem(larger, steps)).toMatch(/more than 20,000 rules/);
  });
});

test("the FMEA example has one overdue control, whenever it is opened", () => {
  for (const today of ["2027-01-31", "2040-12-01"]) {
    const { controls } = fmeaExample(new Date(today)).model;
    expect(controls.filter((control) => isOverdue(control, today))).toHaveLength(1);
  }
});

test("the ship example has the risks and the best set of the reference case", () => {
  const example = synthesise(exampleById("ship"));
  const reference = synthesise(read(fixture("controls-ship.study")));
  for (const [id, { reduction, justified }] of Object.entries(reference.controls)) {
    expect(example.controls[id].reduction).toBeCloseTo(reduction, 9);
    expect(example.controls[id].justified).toBe(justified);
  }
  expect(example.bestSet.controls).toEqual(reference.bestSet.controls);
});
