import type { AgreedValue } from "@/lib/engine/agreed/agreed-value";
import { parseWithKey, withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import type { Model } from "@/lib/engine/methods/methods";
import { lookUp } from "@/lib/engine/validation/fields";
import type { AdoptedPart } from "./plan-adoption";

/**
 * The agreed values once a control is in place. One that was agreed with it becomes the present
 * one. One for today ends where the control changes its question, and so do those about other
 * controls on a part that has changed. `model` is as it will be afterwards.
 */
export function adoptAgreed<Value extends AgreedValue>(
  agreed: readonly Value[],
  control: Control,
  parts: readonly AdoptedPart[],
  model: Model,
): Value[] {
  const recorded = new Set(agreed.map(({ question }) => question));
  const changed = new Set(
    parts.flatMap((part) => part.questions.map(({ question }) => question.key)),
  );
  const isReplaced = (key: string): boolean =>
    changed.has(key) || recorded.has(withKey(control.id, key));
  const onChangedParts = new Set(
    parts
      .map(({ section }) => section.questions.map(({ key }) => key))
      .filter((keys) => keys.some(isReplaced))
      .flat(),
  );
  return agreed.flatMap((entry) => {
    const supposed = parseWithKey(entry.question);
    if (!supposed) return isReplaced(entry.question) ? [] : [entry];
    if (supposed.control !== control.id) return onChangedParts.has(supposed.key) ? [] : [entry];
    return lookUp(model.given, supposed.key) ? [] : [{ ...entry, question: supposed.key }];
  });
}
