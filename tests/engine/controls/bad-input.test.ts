import { expect, it } from "vitest";
import { fixture, problemsIn } from "../../support/fixtures";
import { count } from "./random-studies";

const value = (point) => ({ form: "value", points: [point] });

/** Changes the ship's controls, in their order. */
const controls =
  (...changes) =>
  (study) => {
    for (const [at, change] of changes.entries()) Object.assign(study.model.controls[at], change);
  };
const appraisal = (change) => (study) => Object.assign(study.appraisal, change);
const given = (key, answer) => (study) => Object.assign(study.model.given, { [key]: answer });
const answer = (question) => (study) =>
  study.answers.unshift({ expert: "e1", question, answer: value(2) });
const many = (length, fields) => (study) =>
  study.model.controls.push(
    ...count(length, (at) => ({ id: `c${at}`, name: "More", affects: ["fire"], ...fields })),
  );

it.each([
  [
    controls({ affects: [] }),
    "model.controls[0].affects: A control must affect at least one part.",
  ],
  [
    controls({ affects: ["fire", "flood"] }),
    'model.controls[0].affects[1] (Water mist): The model has no part with the id "flood".',
  ],
  [
    controls({ affects: ["fire", "fire"] }),
    'model.controls[0].affects[1] (Water mist): It affects "fire" twice.',
  ],
  [controls({ cost: -1 }), "model.controls[0].cost: A cost cannot be negative."],
  [controls({ yearlySaving: -1 }), "model.controls[0].yearlySaving: A saving cannot be negative."],
  [
    controls({ due: "2031-02-29" }),
    "model.controls[0].due: Must be a real date, written as YYYY-MM-DD.",
  ],
  [
    controls({ requires: ["pump"] }),
    'model.controls[0].requires[0] (Water mist): No control has the id "pump".',
  ],
  [
    controls({ excludes: ["mist"] }),
    "model.controls[0].excludes[0] (Water mist): It excludes itself.",
  ],
  [
    controls({ requires: ["lagging"] }, { requires: ["mist"] }),
    "model.controls[0].requires (Water mist): The requirements form a circle: Water mist → Lag hot surfaces → Water mist.",
  ],
  [
    controls({ requires: ["lagging"], excludes: ["watch"] }, { requires: ["watch"] }),
    "model.controls[0].requires (Water mist): It can never be chosen: it both requires and excludes Second watchkeeper.",
  ],
  [
    controls({ requires: ["lagging", "watch"] }, { excludes: ["watch"] }),
    "model.controls[0].requires (Water mist): It can never be chosen: it requires both Lag hot surfaces and Second watchkeeper, and the first excludes the second.",
  ],
  [many(1, { id: "mist" }), 'model.controls[4].id: The id "mist" is used twice.'],
  [many(5_000), "model.controls: There are 5,004 controls; the limit is 5,000."],
  [
    many(1_001, { requires: ["mist"] }),
    "model.controls: The controls have 1,001 requirements and exclusions in all; the limit is 1,000.",
  ],
  [appraisal({ years: 2.5 }), "appraisal.years: Years must be a whole number from 1 to 200."],
  [
    appraisal({ discountRate: 5 }),
    "appraisal.discountRate: The discount rate must be from 0 to 1. Write 5% as 0.05.",
  ],
  [appraisal({ budget: -5 }), "appraisal.budget: The budget cannot be negative."],
  [
    appraisal({ query: "q" }),
    "appraisal.query: Only a Bayesian network has queries. Leave this out.",
  ],
  [
    given("with/mist/rate/fall/F", value(2)),
    'model.given.with/mist/rate/fall/F: Unknown question: Water mist affects no part that has the question "rate/fall/F".',
  ],
  [
    answer("with/pump/rate/fire/F"),
    'answers[0].question (expert e1, with/pump/rate/fire/F): Unknown question: no control has the id "pump".',
  ],
  [
    answer("with/mist/rate/fall/F"),
    'answers[0].question (expert e1, with/mist/rate/fall/F): Unknown question: Water mist affects no part that has the question "rate/fall/F".',
  ],
])("refuses bad controls, case %#", (change, message) => {
  const study = fixture("controls-ship.study");
  change(study);
  expect(problemsIn(study)).toEqual([message]);
});

it("refuses a typed residual value that is off its scale", () => {
  const study = fixture("controls-ship.study");
  given("with/mist/rate/fire/F", value(99))(study);
  expect(problemsIn(study)).toEqual([expect.stringContaining("model.given.with/mist/rate/fire/F")]);
});

it("refuses a control on a gate", () => {
  const study = fixture("controls-cooling.study");
  study.model.controls[0].affects.push("pumps");
  expect(problemsIn(study)).toEqual([
    "model.controls[0].affects[1] (New seal on A): Both pumps is not rated itself, so no control can affect it. Choose from what lies under it.",
  ]);
});

it("refuses an appraisal of a query that the network lacks", () => {
  const study = { ...fixture("network-fpso.study"), appraisal: { query: "nothing" } };
  expect(problemsIn(study)).toEqual([
    expect.stringContaining('appraisal.query: No query has the id "nothing". Choose one of'),
  ]);
});
