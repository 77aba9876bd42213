import * as z from "zod/mini";
import type { Scale, ShownTerm } from "@/lib/engine/fuzzy/scale";
import {
  questionsByKey,
  type ScaledQuestion,
  type Section,
} from "@/lib/engine/questions/questionnaire";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Book } from "@/lib/files/sheets/sheet";
import { shippedTranslation } from "@/lib/methods/shared/shipped-texts";
import type { Language } from "@/lib/shared/i18n/languages";

// A workbook carries the words that it was made with, so it still reads as its expert meant it
// after a translation has changed.

const PREFIX = "credence-words ";

const entrySchema = z.object({
  scale: z.string(),
  name: z.string(),
  terms: z.record(z.string(), z.string()),
});

/** By the key of a scale: its name, and its terms' names by their ids. */
export type Glossary = ReadonlyMap<string, z.infer<typeof entrySchema>>;

function keyOf({ kind, scale }: ScaledQuestion): string {
  return `${kind}/${scale.id}`;
}

export function writeGlossary(sections: readonly Section[]): string[] {
  const scaled = [...questionsByKey(sections).values()].filter((question) => "scale" in question);
  const scales = new Map(scaled.map((question) => [keyOf(question), question.scale]));
  return [...scales].map(([scale, { name, terms }]) => {
    const names = Object.fromEntries(terms.map((term) => [term.id, term.name]));
    return PREFIX + JSON.stringify({ scale, name, terms: names });
  });
}

function readEntry(cell: string): z.infer<typeof entrySchema>[] {
  try {
    return [entrySchema.parse(JSON.parse(cell.slice(PREFIX.length)))];
  } catch {
    // Someone has typed over it. Words that are then not known are reported in their cells.
    return [];
  }
}

/** `sheets` are those that may hold it. */
export function findGlossary(sheets: Book["sheets"]): Glossary {
  const entries = sheets
    .flatMap(({ rows }) => rows.flat())
    .filter((cell) => cell.startsWith(PREFIX))
    .flatMap(readEntry);
  return new Map(entries.map((entry) => [entry.scale, entry]));
}

/** A sheet that was saved alone has no glossary, but its templates' words are still known. */
export function scaleAsShown(
  question: ScaledQuestion,
  glossary: Glossary,
  language: Language,
): Scale {
  const { scale } = question;
  const entry = glossary.get(keyOf(question));
  const shipped = (name: string): string => shippedTranslation(name, language) ?? name;
  const terms = scale.terms.map(
    (term): ShownTerm => ({
      ...term,
      name: lookUp(entry?.terms, term.id) ?? shipped(term.name),
      originalName: term.name,
    }),
  );
  return { ...scale, name: entry?.name ?? shipped(scale.name), terms };
}
