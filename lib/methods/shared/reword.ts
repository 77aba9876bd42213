import type { Scale, ShownTerm } from "@/lib/engine/fuzzy/scale";
import type { Named } from "@/lib/engine/validation/fields";

/** Where a text stands. */
export interface TextUse {
  /** For the facilitator, such as "Word of “Severity”". */
  label: string;
  /** It may run to paragraphs. Otherwise it is a name, of one line. */
  isLong?: boolean;
  /** It belongs to a scale or heads a column, and so may have come with a template. */
  mayBeShipped?: boolean;
}

/** Gives what an expert is to read in place of a text. */
export type Reword = (text: string, use: TextUse) => string;

export function rewordNamed<Thing extends Named>(
  thing: Thing,
  reword: Reword,
  use: TextUse,
): Thing {
  const { name, description } = thing;
  const about = { ...use, label: `Description of “${name}”`, isLong: true };
  return {
    ...thing,
    name: reword(name, use),
    ...(description && { description: reword(description, about) }),
  };
}

/** Choices that would come to read alike keep their original beside them, to tell them apart. */
export function rewordChoices<Choice extends Named>(
  choices: readonly Choice[],
  reword: Reword,
  label: string,
): (Choice & Pick<ShownTerm, "originalName">)[] {
  const pairs = choices.map((choice) => ({
    originalName: choice.name,
    shown: rewordNamed(choice, reword, { label, mayBeShipped: true }),
  }));
  const fold = (name: string): string => name.toLowerCase().replace(/\s/g, "");
  const names = pairs.map(({ shown }) => fold(shown.name));
  return pairs.map(({ originalName, shown }) => {
    if (shown.name === originalName) return shown;
    const isShared = names.indexOf(fold(shown.name)) !== names.lastIndexOf(fold(shown.name));
    const name = isShared ? `${shown.name} (${originalName})` : shown.name;
    return { ...shown, name, originalName };
  });
}

/** For the words of a parameter, or of probabilities. */
export function rewordTerms(scale: Scale, reword: Reword): Scale {
  return { ...scale, terms: rewordChoices(scale.terms, reword, `Word of “${scale.name}”`) };
}
