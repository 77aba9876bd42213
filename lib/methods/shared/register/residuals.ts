import { isWithKey, parseWithKey, withKey } from "@/lib/engine/controls/keys";
import type { Model } from "@/lib/engine/methods/methods";
import type { Answer } from "@/lib/engine/questions/answer";

/** A value that was typed as known, supposing a control in place. */
export interface Residual {
  control: string;
  /** The key of the question about the present state. */
  key: string;
  answer: Answer;
}

export function residualsIn({ given = {} }: Model): Residual[] {
  return Object.entries(given).flatMap(([fullKey, answer]) => {
    const parsed = parseWithKey(fullKey);
    return parsed ? [{ control: parsed.control, key: parsed.key, answer }] : [];
  });
}

/** The model with these typed values in place of its own. */
export function withResiduals<M extends Model>(model: M, residuals: readonly Residual[]): M {
  const entries = Object.entries(model.given ?? {});
  const present = entries.filter(([key]) => !isWithKey(key));
  if (residuals.length === 0 && present.length === entries.length) return model;
  const typed = residuals.map(({ control, key, answer }) => [withKey(control, key), answer]);
  return { ...model, given: Object.fromEntries([...present, ...typed]) };
}

/** One control's values, by the key of the present state's question. */
export function typedValuesOf(residuals: readonly Residual[], id: string): Record<string, Answer> {
  const own = residuals.filter(({ control }) => control === id);
  return Object.fromEntries(own.map(({ key, answer }) => [key, answer]));
}
