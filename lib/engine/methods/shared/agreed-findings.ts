import { type AgreedFindings, agreedInUse } from "../../agreed/agreed-value";
import { parseWithKey } from "../../controls/keys";
import { priorities } from "../../pairwise/priorities";
import { countedExperts } from "../../panel/weigh-experts";
import { isRealAnswer } from "../../questions/answer";
import { comparisonsIn, type Section } from "../../questions/questionnaire";
import { lookUp } from "../../validation/fields";
import type { ModelBase } from "./method";
import type { Warning } from "./result";
import type { StudyOf } from "./study";

// `applied` is the study after `withAgreedValues`.

type AnyStudy = StudyOf<ModelBase>;

/** Whether any expert's own judgement of the present state still counts. */
function hasVotesLeft(applied: AnyStudy): boolean {
  const counted = new Set(countedExperts(applied).map(({ id }) => id));
  return applied.answers.some(
    ({ expert, question, answer }) =>
      counted.has(expert) &&
      isRealAnswer(answer) &&
      answer.form !== "quantiles" &&
      !parseWithKey(question),
  );
}

export function agreedFindings(study: AnyStudy, applied: AnyStudy): AgreedFindings | undefined {
  if (!study.agreed?.length) return undefined;
  return {
    used: agreedInUse(study).length > 0,
    questions: study.agreed.map(({ question }) => question),
    votesLeft: hasVotesLeft(applied),
  };
}

function inconsistencyWarnings(applied: AnyStudy, sections: readonly Section[]): Warning[] {
  const { consistencyThreshold, randomIndex } = applied.settings;
  return sections.flatMap((section): Warning[] => {
    if (section.kind !== "compare") return [];
    const comparisons = comparisonsIn(section, (key) => lookUp(applied.model.given, key));
    if (comparisons.length === section.given.length) return [];
    const ratio = priorities(section.entries.length, comparisons, randomIndex)?.consistencyRatio;
    if (ratio === undefined || ratio <= consistencyThreshold) return [];
    const message = `${section.title}: the agreed comparisons have a consistency ratio of ${ratio.toFixed(3)}, above the threshold.`;
    return [{ code: "inconsistent-comparisons", group: section.group, message }];
  });
}

function controlWarnings(applied: AnyStudy): Warning[] {
  const agreed = new Set(agreedInUse(applied).map(({ question }) => question));
  const counted = new Set(countedExperts(applied).map(({ id }) => id));
  const mixed = new Set<string>();
  for (const { expert, question, answer } of applied.answers) {
    const supposed = parseWithKey(question);
    if (!supposed || !agreed.has(supposed.key) || lookUp(applied.model.given, question)) continue;
    if (counted.has(expert) && isRealAnswer(answer)) mixed.add(supposed.control);
  }
  return (applied.model.controls ?? [])
    .filter(({ id }) => mixed.has(id))
    .map(({ name }) => ({
      code: "votes-against-agreed",
      message: `${name}: votes with the control are set against an agreed value for today, so part of its effect may come from the agreement. Agree the value with the control too.`,
    }));
}

/** `sections` gives the questionnaire as it was asked. */
export function agreedWarnings(applied: AnyStudy, sections: () => Section[]): Warning[] {
  if (agreedInUse(applied).length === 0) return [];
  return [...inconsistencyWarnings(applied, sections()), ...controlWarnings(applied)];
}
