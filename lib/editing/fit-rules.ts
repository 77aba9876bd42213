import { LIMITS } from "@/lib/engine/limits";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { Rule } from "@/lib/engine/methods/rules/rule";
import { RuleBase } from "@/lib/engine/methods/rules/rule-base";
import { lookUp } from "@/lib/engine/validation/fields";

/** A rule that has been reshaped is no longer the one that was published. */
const reshaped = (rule: Rule): Rule => (rule.origin === "published" ? { ...rule, origin: "filled" } : rule);

function withoutParameters(rules: readonly Rule[], model: RatingModel): Rule[] {
  const base = new RuleBase({ ...model, rules: [] });
  const riskiest = new Map<string, Rule>();
  for (const rule of rules) {
    const terms = model.parameters.map(({ id }) => [id, lookUp(rule.if, id) ?? ""]);
    const rival = riskiest.get(terms.join());
    if (!rival || base.indexOf(rule.then) > base.indexOf(rival.then))
      riskiest.set(terms.join(), reshaped({ ...rule, if: Object.fromEntries(terms) }));
  }
  return [...riskiest.values()];
}

/**
 * Carries the rules through an edit of the scales. A deleted term takes its rules along, and a deleted grade its
 * beliefs. A new parameter repeats each rule for its terms, from the mildest, as far as the limit allows.
 */
export function fitRules(before: RatingModel, after: RatingModel): RatingModel {
  const { parameters, outcome } = after;
  const scalesChanged = before.parameters !== parameters || before.outcome !== outcome;
  if (!after.rules || after.rules !== before.rules || !scalesChanged) return after;

  let rules = after.rules;
  const isIn = (list: readonly { id: string }[], id: string): boolean => list.some((entry) => entry.id === id);
  for (const { id, terms } of parameters.filter((scale) => !isIn(before.parameters, scale.id))) {
    const fitting = terms.slice(0, Math.floor(LIMITS.rules / Math.max(1, rules.length)));
    rules = rules.flatMap((rule) => fitting.map((term) => reshaped({ ...rule, if: { ...rule.if, [id]: term.id } })));
  }
  if (before.parameters.some(({ id }) => !isIn(parameters, id))) rules = withoutParameters(rules, after);

  const fitted = rules.flatMap((rule) => {
    if (!parameters.every(({ id, terms }) => isIn(terms, lookUp(rule.if, id) ?? ""))) return [];
    const beliefs = Object.entries(rule.then).filter(([grade]) => isIn(outcome.terms, grade));
    if (beliefs.length === Object.keys(rule.then).length) return [rule];
    return beliefs.some(([, belief]) => belief > 0) ? [reshaped({ ...rule, then: Object.fromEntries(beliefs) })] : [];
  });
  return { ...after, rules: fitted };
}
