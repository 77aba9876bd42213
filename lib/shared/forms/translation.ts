import * as z from "zod/mini";
import { textSchema } from "@/lib/engine/validation/fields";
import { LANGUAGES } from "@/lib/shared/i18n/languages";

/** In one language of one study. */
export const MAX_TRANSLATIONS = 100_000;
export const MAX_TRANSLATED_CHARACTERS = 20_000_000;

const TOO_MANY = `A language holds at most ${MAX_TRANSLATIONS.toLocaleString("en")} translations.`;

export const languageSchema = z.enum(LANGUAGES, "Choose a language.");

const translationSchema = z.object({ original: textSchema, text: textSchema });

/** An empty text removes the translation. `seen` is the one that the form showed. */
export const translationChangesSchema = z
  .array(z.extend(translationSchema, { seen: z.optional(z.string()) }))
  .check(z.maxLength(MAX_TRANSLATIONS, TOO_MANY));

export const archivedTranslationsSchema = z
  .array(
    z.object({
      language: languageSchema,
      entries: z.array(translationSchema).check(z.maxLength(MAX_TRANSLATIONS, TOO_MANY)),
    }),
  )
  .check(
    z.refine(
      (sets) => new Set(sets.map(({ language }) => language)).size === sets.length,
      "A language is listed twice.",
    ),
  );

export type TranslationChange = z.infer<typeof translationChangesSchema>[number];

/** One language's translations. */
export type TranslationSet = z.infer<typeof archivedTranslationsSchema>[number];
