import type { Model } from "@/lib/engine/methods/methods";
import type { Seed } from "@/lib/engine/panel/weighting";
import { type Reword, rewordNamed, type TextUse } from "@/lib/methods/shared/reword";
import { shippedTranslation } from "@/lib/methods/shared/shipped-texts";
import type { TranslationSet } from "@/lib/shared/forms/translation";
import { familyFor } from "./registry";

/** Gives the facilitator's translation of a text, or else a template's, or else the text. */
export type Translate = (text: string, use?: TextUse) => string;

export const UNTRANSLATED: Translate = (text) => text;

export function translateWith({ language, entries }: TranslationSet): Translate {
  const own = new Map(entries.map(({ original, text }) => [original, text]));
  return (text, use) =>
    own.get(text) || (use?.mayBeShipped && shippedTranslation(text, language)) || text;
}

/** Only for experts to read. No id changes, so it asks under the same keys. */
export function rewordModel(model: Model, reword: Reword): Model {
  return {
    ...familyFor(model).reword(model, reword),
    controls: model.controls?.map((control) => rewordNamed(control, reword, { label: "Control" })),
  };
}

export function rewordSeeds(seeds: readonly Seed[], reword: Reword): Seed[] {
  return seeds.map((seed) => rewordNamed(seed, reword, { label: "Calibration question" }));
}
