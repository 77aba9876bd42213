// The slow way to appraise controls: rewrite the study's answers, and synthesise all of it.

import { partSections, synthesise } from "@/lib/engine/methods/methods";

const isReal = ({ form }) => form !== "unknown" && form !== "abstain";

export function withoutControls(study) {
  const given = Object.entries(study.model.given).filter(([key]) => !key.startsWith("with/"));
  return {
    ...study,
    appraisal: undefined,
    model: { ...study.model, controls: undefined, given: Object.fromEntries(given) },
    answers: study.answers.filter(({ question }) => !question.startsWith("with/")),
  };
}

function riskIn(result, { model, appraisal }) {
  if (result.items) {
    const assessed = Object.values(result.items).filter(({ rank }) => rank);
    return assessed.reduce((total, { loss, index }) => total + (model.loss ? loss : index), 0);
  }
  const { point } = result.gates ? result.gates[model.top] : result.queries.q;
  return point * appraisal.consequence * appraisal.exposure;
}

export function wholeStudyOracle(study) {
  const sections = partSections(study.model);
  const { experts } = synthesise(withoutControls(study));

  function rewritten(uses, isAfter) {
    const changed = withoutControls(study);
    const { given } = changed.model;
    for (const [part, control] of uses) {
      const keys = sections.get(part).questions.map(({ key }) => key);
      const supposed = (key) =>
        study.answers.filter(
          ({ expert, question, answer }) =>
            question === `with/${control}/${key}` && isReal(answer) && experts[expert].weight > 0,
        );
      const reRaters = new Set(keys.flatMap(supposed).map(({ expert }) => expert));
      changed.answers = changed.answers.filter(
        ({ expert, question }) =>
          !keys.includes(question) || !reRaters.size || reRaters.has(expert),
      );
      for (const key of isAfter ? keys : []) {
        const answers = new Map(supposed(key).map(({ expert, answer }) => [expert, answer]));
        const typed = study.model.given[`with/${control}/${key}`];
        if (typed) given[key] = typed;
        else if (given[key] && answers.size > 0) {
          for (const expert of reRaters) if (!answers.has(expert)) answers.set(expert, given[key]);
          delete given[key];
        }
        changed.answers = [
          ...changed.answers.filter((row) => row.question !== key || !answers.has(row.expert)),
          ...[...answers].map(([expert, answer]) => ({ expert, question: key, answer })),
        ];
      }
    }
    return changed;
  }

  const known = new Map();
  /** `uses` holds pairs of a part and the control that is used there. */
  function compare(uses) {
    const key = uses.toSorted().join();
    if (!known.has(key)) {
      const results = [false, true].map((isAfter) => synthesise(rewritten(uses, isAfter)));
      const [before, after] = results.map((result) => riskIn(result, study));
      known.set(key, { before, after, reduction: before - after, results });
    }
    return known.get(key);
  }

  function apply(controls) {
    const used = new Map();
    for (const { id, affects } of controls) {
      for (const part of affects) {
        const gainOf = (control) => compare([[part, control]]).reduction;
        if (!used.has(part) || gainOf(id) > gainOf(used.get(part)) + 1e-13) used.set(part, id);
      }
    }
    return compare([...used]);
  }
  return { apply };
}

/** Every set that keeps `requires` and `excludes`, in the model's order. */
export function allowedSets(controls) {
  const all = controls.reduce(
    (sets, control) => sets.flatMap((set) => [set, [...set, control]]),
    [[]],
  );
  return all.filter((set) => {
    const has = (id) => set.some((control) => control.id === id);
    return set.every(
      ({ requires = [], excludes = [] }) => requires.every(has) && !excludes.some(has),
    );
  });
}
