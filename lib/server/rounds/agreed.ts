import type { RoundRow } from "@/db/schema";
import type { AgreedEntry } from "@/lib/engine/agreed/agreed-value";
import { isWithKey } from "@/lib/engine/controls/keys";
import type { Model } from "@/lib/engine/methods/methods";
import { questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { lookUp } from "@/lib/engine/validation/fields";
import { allSections } from "./sections";

/**
 * A round's agreed values that still stand under another model: those whose question is unchanged,
 * and is not in the sections that are asked again.
 */
export function carriedAgreed(
  previous: RoundRow | null,
  model: Model,
  askedAgain: readonly Section[] = [],
): AgreedEntry[] {
  if (!previous || previous.agreed.length === 0) return [];
  const unchanged = new Set(
    unchangedKeys(allSections(previous), allSections({ model, seeds: [] })),
  );
  const asked = questionsByKey(askedAgain);
  return previous.agreed.filter(({ question }) => unchanged.has(question) && !asked.has(question));
}

/**
 * Those that go into a result. `model` is the round's with the draft's controls, which may have
 * been reworded or removed since, or given a typed value that overrides any judgement.
 */
export function countedAgreed(round: RoundRow, model: Model): AgreedEntry[] {
  if (!round.agreed.some(({ question }) => isWithKey(question))) return round.agreed;
  return carriedAgreed(round, model).filter(({ question }) => !lookUp(model.given, question));
}
