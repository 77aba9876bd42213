import { withAgreedValues } from "../../../agreed/apply";
import { spearman } from "../../../analysis/correlation";
import { type Ranking, rankingUnder } from "../../../analysis/ranker";
import { LIMITS } from "../../../core/limits";
import { at } from "../../../core/vector";
import { assemblePanel } from "../../../panel/panel";
import { weighExperts } from "../../../panel/weigh-experts";
import { lookUp } from "../../../validation/fields";
import type { StudyOf } from "../../shared/study";
import { checkRanges } from "../belief-links/belief-links";
import { checkConflicts } from "../belief-rules/belief-rules";
import { groupsOf } from "../groups";
import { hasOneGrade } from "../mamdani/mamdani";
import { RATING_METHODS, type RatingMethod, type RatingModel } from "../model";
import { canFill, fillRules, nearestGrade } from "../rules/fill";
import { RuleBase } from "../rules/rule-base";
import { groupWeigher } from "../weigh-group";
import { RATING_METHOD_TABLE } from "./methods";

export interface MethodComparison {
  /**
   * A method that cannot run has no ranking. The note says why not, or how the model was adapted to
   * it.
   */
  byMethod: Record<RatingMethod, { ranking?: Ranking; note?: string }>;
  /** Spearman's ρ, over the items that both methods assess. */
  correlations: { a: RatingMethod; b: RatingMethod; items: number; rho: number | null }[];
}

function adapt(
  source: RatingModel,
  method: RatingMethod,
  parameterWeights: readonly number[],
): { model?: RatingModel; note?: string } {
  const model = { ...source, method };
  if (method === source.method) return { model };
  if (method === "belief-links") {
    const stretched = checkRanges(model).map(({ about }) => about);
    const note = `For the links, the scale of ${stretched.join(" and ")} is stretched over the grades' range.`;
    return stretched.length > 0 ? { model, note } : { model };
  }
  const { rules = [], outcome } = model;
  if (rules.length === 0) {
    if (!canFill(new RuleBase(model)))
      return {
        note: `The model has no rules, and a full base would pass ${LIMITS.rules.toLocaleString("en")}.`,
      };
    const note = "The model has no rules, so a base was generated from the belief links.";
    return { model: { ...model, rules: fillRules(model, parameterWeights) }, note };
  }
  if (method === "belief-rules")
    return checkConflicts(model).length > 0
      ? { note: "Some combinations have two different rules." }
      : { model };
  if (rules.every(hasOneGrade)) return { model };
  const graded = rules
    .filter(({ then }) => Object.values(then).some((belief) => belief > 0))
    .map((rule) => ({ ...rule, then: nearestGrade(rule.then, outcome) }));
  return {
    model: { ...model, rules: graded },
    note: "Each rule concludes the one grade nearest to its index.",
  };
}

function correlate(one: Ranking, other: Ranking): { items: number; rho: number | null } {
  const pairs = Object.entries(one).flatMap(([id, { rank }]) => {
    const theirs = lookUp(other, id)?.rank;
    return rank && theirs ? [{ rank, theirs }] : [];
  });
  const rho = spearman(
    pairs.map(({ rank }) => rank),
    pairs.map(({ theirs }) => theirs),
  );
  return { items: pairs.length, rho };
}

/** Ranks the same answers, under the same weights, by each rating method. */
export function compareMethods(recorded: StudyOf<RatingModel>): MethodComparison {
  const study = withAgreedValues(recorded);
  const experts = weighExperts(study).experts.map(({ weight }) => weight);
  const group = at(groupsOf(study.model), 0);
  const { weights } = groupWeigher(study, group, assemblePanel(study))(experts).result;
  const parameterWeights = group.entries.map(({ id }) => lookUp(weights, id) ?? 0);

  const run = (method: RatingMethod): { ranking?: Ranking; note?: string } => {
    const { model, ...remark } = adapt(study.model, method, parameterWeights);
    if (!model) return remark;
    const ranker = RATING_METHOD_TABLE[method].ranker({ ...study, model });
    return {
      ranking: rankingUnder(ranker, ranker.weightsFor(experts)),
      ...remark,
    };
  };
  const byMethod = {
    "belief-links": run("belief-links"),
    "belief-rules": run("belief-rules"),
    mamdani: run("mamdani"),
  };
  const correlations = RATING_METHODS.flatMap((a, position) =>
    RATING_METHODS.slice(position + 1).flatMap((b) => {
      const one = byMethod[a].ranking;
      const other = byMethod[b].ranking;
      return one && other ? [{ a, b, ...correlate(one, other) }] : [];
    }),
  );
  return { byMethod, correlations };
}
