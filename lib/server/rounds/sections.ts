import type { RoundRow } from "@/db/schema";
import { isWithKey, parseWithKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import {
  controlSections,
  controlSectionsIn,
  type Model,
  questionnaire,
  questionnaireIn,
} from "@/lib/engine/methods/methods";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { withResiduals } from "@/lib/methods/shared/register/residuals";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Language } from "@/lib/shared/i18n/languages";

/** Even where a residual value is typed, since that overrides answers and does not void them. */
export function sectionsAboutControls(model: Model): Section[] {
  return controlSections(withResiduals(model, []));
}

/**
 * All that the round's result rests on, whether asked in this round or standing from an earlier
 * one: the present state, and then each control.
 */
export function allSections({ model, seeds }: Pick<RoundRow, "model" | "seeds">): Section[] {
  return [...questionnaire(model, seeds), ...sectionsAboutControls(model)];
}

/** A control is asked about only where the round lists its sections. */
export function askedSections(
  { model, seeds, asked }: Pick<RoundRow, "model" | "seeds" | "asked">,
  language?: Language,
): Section[] {
  const t = translatorFor(language);
  const present = questionnaireIn(t, model, seeds);
  if (!asked) return present;
  const keys = new Set(asked);
  const supposed = asked.some(isWithKey) ? controlSectionsIn(t, model) : [];
  return [...present, ...supposed].filter(({ key }) => keys.has(key));
}

/** A round that asks everything also takes a table's answers about its controls. */
export function importableSections(round: Pick<RoundRow, "model" | "seeds" | "asked">): Section[] {
  return round.asked ? askedSections(round) : allSections(round);
}

/** An ordinary round has none, unless it gained one while it was open. */
export function controlsAskedIn({ model, asked }: Pick<RoundRow, "model" | "asked">): Control[] {
  const ids = new Set(asked?.map((key) => parseWithKey(key)?.control));
  return model.controls?.filter(({ id }) => ids.has(id)) ?? [];
}

/** It asks about controls, and nothing else. */
export function isOnControls({ asked }: Pick<RoundRow, "asked">): boolean {
  return asked !== null && asked.length > 0 && asked.every(isWithKey);
}

/** Such a round asks nothing. It holds a control's ratings as they became the present ones. */
export function isAdoption({ asked }: Pick<RoundRow, "asked">): boolean {
  return asked?.length === 0;
}
