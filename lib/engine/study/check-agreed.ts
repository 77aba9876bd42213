import type { AgreedValue } from "../agreed/agreed-value";
import { checkAgreed } from "../agreed/check";
import { controlSections, type Model, questionnaire, whyNotAsked } from "../methods/methods";
import type { Seed } from "../panel/weighting";
import { questionsByKey } from "../questions/questionnaire";
import { lookUp } from "../validation/fields";
import type { Problem } from "../validation/problem";

/** The model must have no faults of its own. */
export function checkStudyAgreed(
  agreed: readonly AgreedValue[],
  model: Model,
  seeds: readonly Seed[] | undefined,
): Problem[] {
  const questions = questionsByKey([...questionnaire(model, seeds), ...controlSections(model)]);
  return checkAgreed(agreed, questions, (key) =>
    lookUp(model.given, key)
      ? "This question has a value in model.given, so it takes no agreed value."
      : whyNotAsked(key, model, questions),
  );
}
