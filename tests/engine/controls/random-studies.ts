import { seededRandom } from "@/lib/engine/core/random";
import { partSections, questionnaire } from "@/lib/engine/methods/methods";
import { fixture, read } from "../../support/fixtures";
import { gridModel } from "../../support/rules";

export const count = (length, make) => Array.from({ length }, (_, at) => make(at));
const named = (id) => ({ id, name: `The ${id}` });

const ITEMS = [
  named("plant"),
  { ...named("constructor"), parent: "plant" },
  { ...named("b"), parent: "plant" },
  named("c"),
  named("d"),
];

/** One combination of terms has no rule, so that a Mamdani leaf can go unassessed. */
function ruleModel(method) {
  const model = gridModel([3, 3], (number, [first, second]) => {
    const { terms } = gridModel([3]).outcome;
    return number === 5 ? undefined : { [terms[Math.min(3, first + second)].id]: 1 };
  });
  return { ...model, method, items: ITEMS, weights: { parameters: "compare" } };
}

export const MODELS = {
  "belief links with a loss": () => ({
    ...fixture("controls-ship.study").model,
    items: ITEMS,
    weights: { parameters: "compare" },
  }),
  "belief rules": () => ruleModel("belief-rules"),
  Mamdani: () => ruleModel("mamdani"),
  "a fault tree": () => ({
    method: "fault-tree",
    top: "top",
    gates: [
      { ...named("top"), type: "or", inputs: ["both", "two", "e"] },
      { ...named("both"), type: "and", inputs: ["a", "constructor"] },
      { ...named("two"), type: "atleast", min: 2, inputs: ["a", "c", "d"] },
    ],
    events: ["a", "constructor", "c", "d", "e", "loose"].map(named),
  }),
  "a network": () => ({
    method: "bayesian-network",
    nodes: [
      { ...named("sea"), states: ["calm", "rough", "wild"] },
      { ...named("drift"), states: ["yes", "no"], parents: ["sea"] },
      { ...named("alarm"), states: ["yes", "no"], parents: ["drift"] },
      { ...named("hit"), states: ["yes", "no"], parents: ["drift"] },
    ],
    queries: [{ id: "q", node: "hit", state: "yes", evidence: { alarm: "no" } }],
  }),
};

/** A made-up study with gaps, known values, partial re-rating, harmful controls and equal costs. */
export function randomStudy(base, seed, controlCount) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (list, share) => list.filter(() => random() < share);
  const real = ({ kind, scale }) => {
    if (kind === "compare") return { form: "ratio", ratio: pick([1 / 3, 2, 5]) };
    if (kind === "rate" && random() < 0.3) return { form: "term", term: pick(scale.terms).id };
    const point = scale.min + (scale.max - scale.min) * (0.02 + 0.9 * random());
    return { form: "value", points: [point], confidence: pick([0.6, 1]) };
  };
  const any = (question) =>
    random() < 0.15 ? { form: pick(["unknown", "abstain"]) } : real(question);

  const sections = partSections({ ...base, given: undefined });
  const parts = [...sections.keys()];
  const questionsOf = (ids) => ids.flatMap((id) => sections.get(id).questions);
  const controls = count(controlCount, (at) => ({
    ...named(`c${at}`),
    affects: [...new Set(count(pick([1, 1, 2, 3]), () => pick(parts)))],
    cost: pick([0, 10, 10, 20, 35, 50]),
    yearlyCost: pick([0, 0, 3]),
  }));
  // Only the first two are required, and only the others exclude, so no rule contradicts another.
  for (const control of some(controls.slice(2), 0.3)) control.requires = [pick(["c0", "c1"])];
  for (const control of some(controls.slice(2), 0.3))
    control.excludes = some(controls.slice(2), 0.4).flatMap(({ id }) =>
      id === control.id ? [] : [id],
    );
  const supposed = controls.map(({ id, affects }) =>
    questionsOf(affects).map((question) => ({ ...question, key: `with/${id}/${question.key}` })),
  );
  const known = [...some(questionsOf(parts), 0.2), ...some(supposed.flat(), 0.12)];
  const model = {
    ...base,
    controls: controls
      .map((control) => [random(), control])
      .sort()
      .map(([, control]) => control),
    given: Object.fromEntries(known.map((question) => [question.key, real(question)])),
  };

  const experts = [1, 2, 0.5, 0, 1].map((weight, at) => ({ ...named(`e${at}`), weight }));
  const asked = questionnaire(model).flatMap(({ questions }) => questions);
  const answers = experts.flatMap(({ id }) =>
    [...some(asked, 0.9), ...some(some(supposed, 0.6).flat(), 0.6)].map((question) => ({
      expert: id,
      question: question.key,
      answer: any(question),
    })),
  );
  return read({
    format: "credence-study",
    version: 1,
    model,
    experts,
    exclusions: [{ expert: "e4", reason: "Left the panel" }],
    answers,
    appraisal: {
      years: 5,
      discountRate: 0.04,
      limit: 300,
      budget: pick([0, 20, 45, 70, 1000]),
      ...(!base.items && { consequence: 7, exposure: 2 }),
    },
  });
}
