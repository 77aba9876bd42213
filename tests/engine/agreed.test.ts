import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { middleVote } from "@/lib/engine/agreed/middle-vote";
import { analyse, questionnaire, synthesise } from "@/lib/engine/methods/methods";
import { compareMethods } from "@/lib/engine/methods/rating/family/compare-methods";
import { readStudy } from "@/lib/engine/study/read-study";
import { verifyResult } from "@/lib/engine/study/verify";
import { formatProblem } from "@/lib/engine/validation/problem";
import { winchExample } from "@/lib/methods/fault-tree/templates";
import { collisionExample } from "@/lib/methods/network/templates";
import { SAFETY_MODEL } from "@/lib/methods/rating/templates/safety";
import { shipExample } from "@/lib/methods/rating/templates/ship-example";

const value = (point) => ({ form: "value", points: [point] });
const agree = (values) =>
  Object.entries(values).map(([question, answer]) => ({ question, answer, reason: "Discussed" }));
const ratings = (prefix, point) =>
  Object.fromEntries(["L", "C", "P"].map((scale) => [`${prefix}/${scale}`, value(point)]));
const questionsOf = ({ model }) => questionnaire(model).flatMap(({ questions }) => questions);

function read(file) {
  const study = readStudy(file);
  expect(study.problems).toBeUndefined();
  return study.value;
}

/** Made up. `votes` has the answers of each expert. */
function pumpFile(votes, rest = {}, model = {}) {
  const items = [
    { id: "seal", name: "Seal" },
    { id: "tank", name: "Tank" },
  ];
  return {
    format: "credence-study",
    version: 1,
    model: { ...SAFETY_MODEL, items, weights: {}, ...model },
    experts: votes.map((_, at) => ({ id: `e${at}`, name: `Expert ${at + 1}` })),
    answers: votes.flatMap((own, at) =>
      Object.entries(own).map(([question, answer]) => ({ expert: `e${at}`, question, answer })),
    ),
    ...rest,
  };
}

const VOTES = [2, 3, 4].map((point) => ({
  ...ratings("rate/seal", point),
  ...ratings("rate/tank", 5),
}));

describe("an agreed value stands for the panel", () => {
  test("as one voice, however many voted", () => {
    const agreed = agree(ratings("rate/seal", 8.2));
    const { seal, tank } = synthesise(read(pumpFile(VOTES, { agreed }))).items;
    const alone = synthesise(read(pumpFile([ratings("rate/seal", 8.2)]))).items.seal;
    expect(seal.index).toBeCloseTo(alone.index, 12);
    expect(seal.rpn).toBeCloseTo(8.2 ** 3, 9);
    expect(seal.byExpert).toEqual({});
    expect([seal.rank, tank.rank]).toEqual([1, 2]);
  });

  test("on its own question only", () => {
    const agreed = agree({ "rate/seal/L": value(9) });
    const { ratings: found } = synthesise(read(pumpFile(VOTES, { agreed }))).items.seal;
    expect(found.L.score).toBe(9);
    expect(found.L.range).toBeUndefined();
    expect(found.C.range).toEqual([2, 4]);
  });

  test("unless the study chooses the votes", () => {
    const choice = { agreed: agree(ratings("rate/seal", 8)), resultsUse: "votes" };
    const { agreed, ...rest } = synthesise(read(pumpFile(VOTES, choice)));
    expect(agreed.used).toBe(false);
    expect(rest).toEqual(synthesise(read(pumpFile(VOTES))));
    expect(analyse(read(pumpFile(VOTES, choice)), { trials: 20 })).toEqual(
      analyse(read(pumpFile(VOTES)), { trials: 20 }),
    );
  });

  test("in a fault tree's chances and severities", () => {
    const study = winchExample();
    const section = questionnaire(study.model).find(({ questions }) => questions.length > 1);
    const worst = study.model.risk.ratings.at(-1).id;
    const values = section.questions.map(({ key, kind }) => [
      key,
      kind === "chance" ? value(0.25) : { form: "term", term: worst },
    ]);
    const { events } = synthesise(read({ ...study, agreed: agree(Object.fromEntries(values)) }));
    expect(events[section.item]).toMatchObject({
      probability: [0.25, 0.25, 0.25, 0.25],
      source: "agreed",
      risk: { severity: { [worst]: 1 } },
    });
  });

  test("in a network's inputs", () => {
    const study = collisionExample();
    const [{ key }] = questionsOf(study);
    const agreed = read({ ...study, agreed: agree({ [key]: value(0.25) }) });
    expect(synthesise(agreed).inputs[key]).toEqual([0.25, 0.25, 0.25, 0.25]);
    expect(analyse(agreed).summary).toContain("1 agreed value is held fixed");
  });

  test("in comparisons, with a warning if they contradict each other", () => {
    const weightsBy = (...ratios) => {
      const pairs = ["L/C", "L/P", "C/P"].map((pair) => `compare/parameters/${pair}`);
      const asRatios = (list) =>
        Object.fromEntries(pairs.map((key, at) => [key, { form: "ratio", ratio: list[at] }]));
      const votes = VOTES.map((own) => ({ ...own, ...asRatios([1, 1, 1]) }));
      const model = { weights: { parameters: "compare" } };
      return synthesise(read(pumpFile(votes, { agreed: agree(asRatios(ratios)) }, model)));
    };
    const { groups, warnings } = weightsBy(2, 4, 2);
    expect(groups.parameters.weights.L).toBeCloseTo(4 / 7, 9);
    expect(groups.parameters.weights.P).toBeCloseTo(1 / 7, 9);
    expect(groups.parameters.consensus).toBeUndefined();
    expect(warnings).toEqual([]);
    expect(weightsBy(9, 1 / 9, 9).warnings[0].message).toContain("the agreed comparisons");
  });
});

describe("with a control", () => {
  const controls = [{ id: "guard", name: "Guard", affects: ["seal"] }];
  const today = ratings("rate/seal", 8.2);
  const noChange = VOTES.map((own, at) => ({ ...own, ...ratings("with/guard/rate/seal", 2 + at) }));
  const resultOf = (votes, values) =>
    synthesise(read(pumpFile(votes, { agreed: agree(values) }, { controls })));

  test("votes of no change follow the agreed value, and show no effect", () => {
    const { controls: found, items, warnings } = resultOf(noChange, today);
    expect(found.guard.items.seal.index).toBe(items.seal.index);
    expect(warnings).toEqual([]);
  });

  test("an agreed value with it gives what that value would give today", () => {
    const { controls: found } = resultOf(noChange, {
      ...today,
      "with/guard/rate/seal/L": value(3),
    });
    const adopted = resultOf(VOTES, { ...today, "rate/seal/L": value(3) });
    expect(found.guard.items.seal.index).toBe(adopted.items.seal.index);
    expect(found.guard.parts.seal.agreed).toBe(true);
  });

  test("votes that are set against an agreed value get a warning", () => {
    const votes = noChange.with(0, { ...noChange[0], "with/guard/rate/seal/L": value(1) });
    const { controls: found, warnings } = resultOf(votes, today);
    expect(found.guard.items.seal.ratings.L.score).toBeCloseTo((1 + 8.2 + 8.2) / 3, 9);
    expect(warnings.map(({ code }) => code)).toEqual(["votes-against-agreed"]);
  });
});

describe("the analysis", () => {
  test("admits what it held fixed, and what the votes would say", () => {
    const study = read(pumpFile(VOTES, { agreed: agree(ratings("rate/seal", 8)) }));
    const { summary, methods } = analyse(study, { trials: 20 });
    expect(summary).toMatch(/^Seal is first.* 3 agreed values are held fixed/);
    expect(summary).toContain("By the votes, Tank would be first.");
    expect(compareMethods(study)).toEqual(methods);
    expect(methods.byMethod.mamdani.ranking.seal.rank).toBe(1);
  });

  test("claims no trials where everything is agreed", () => {
    const agreed = agree({ ...ratings("rate/seal", 2), ...ratings("rate/tank", 5) });
    expect(analyse(read(pumpFile(VOTES, { agreed })), { trials: 20 }).summary).toBe(
      "Every value is agreed or known, so there is no panel to test.",
    );
  });
});

test("a result verifies, and no longer does under the other choice", () => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const example = shipExample();
  const { key } = questionsOf(example).find(({ kind }) => kind === "rate");
  const study = read({ ...example, agreed: agree({ [key]: value(7) }) });
  expect(study.answers).toEqual(example.answers);
  const computed = { result: synthesise(study), analysis: analyse(study, { trials: 10 }) };
  const problemsWith = (file) =>
    verifyResult(
      JSON.parse(
        JSON.stringify({
          format: "credence-result",
          version: 1,
          sha256: sha256(`${JSON.stringify(file)}\n`),
          study: file,
          ...computed,
        }),
      ),
      sha256,
    );
  expect(problemsWith(study)).toEqual([]);
  expect(problemsWith({ ...study, resultsUse: "votes" })).not.toEqual([]);
});

const L = agree({ "rate/seal/L": value(5) })[0];

test.each([
  [[{ ...L, question: "rate/hull/L" }], /agreed\[0\]\.question.*Unknown question/],
  [[{ ...L, answer: value(11) }], /agreed\[0\]\.answer.*rate\/seal\/L/],
  [[{ ...L, answer: { form: "unknown" } }], /must be a value/],
  [[{ ...L, reason: " " }], /agreed\[0\]\.reason.*Give a reason/],
  [[{ ...L, disent: "No" }], /disent/],
  [[L, L], /agreed\[1\].*at agreed\[0\]/],
  [[{ ...L, question: "rate/tank/P" }], /has a value in model.given/],
  [[{ ...L, question: "seed/flow" }], /calibration question/],
])("a faulty list of agreed values is refused: %j", (agreed, message) => {
  const weighting = { method: "typed", seeds: [{ id: "flow", name: "Flow", truth: 5 }] };
  const file = pumpFile([{}], { agreed, weighting }, { given: { "rate/tank/P": value(1) } });
  expect(readStudy(file).problems.map(formatProblem).join()).toMatch(message);
});

test("the middle vote passes over those that give no value", () => {
  const [question] = questionsOf(pumpFile([]));
  const votes = [value(9), { form: "unknown" }, value(2), { form: "abstain" }, value(4)];
  expect(middleVote(votes, question)).toEqual(value(4));
  expect(middleVote([{ form: "unknown" }], question)).toBeUndefined();
});
