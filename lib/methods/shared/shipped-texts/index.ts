import { wordsOf } from "@/lib/engine/methods/shared/chances";
import { lookUp } from "@/lib/engine/validation/fields";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Language } from "@/lib/shared/i18n/languages";
import type { ShippedTexts } from "./contract";
import { FMEA_MEANINGS } from "./fmea";
import { MATRIX_MEANINGS } from "./matrices";
import { SAFETY_MEANINGS } from "./safety";
import { WORDS } from "./words";

const SHIPPED: ShippedTexts = {
  ...WORDS,
  ...FMEA_MEANINGS,
  ...MATRIX_MEANINGS,
  ...SAFETY_MEANINGS,
};

/** A model holds the probability words only once the facilitator has edited some of them. */
function probabilityWord(text: string, language: Language): string | undefined {
  const position = wordsOf({}).terms.findIndex(({ name }) => name === text);
  return position < 0 ? undefined : wordsOf({}, translatorFor(language)).terms[position]?.name;
}

/** Undefined unless the text reads exactly as one of a built-in template. */
export function shippedTranslation(text: string, language: Language): string | undefined {
  if (language === "en") return undefined;
  return lookUp(SHIPPED, text)?.[language] ?? probabilityWord(text, language);
}
