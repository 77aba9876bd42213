import { at } from "@/lib/engine/core/vector";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import type { Column } from "@/lib/engine/items/columns";
import type { PriorityLevel, PriorityRow } from "@/lib/engine/methods/rating/model";
import { spaceEvenly } from "@/lib/methods/shared/edits/scale";
import { slug } from "@/lib/shared/ids";

type Range = Pick<Scale, "min" | "max">;

/** Gives the terms a triangle each, evenly spaced from the range's start to its end. */
export function evenTerms(range: Range, terms: Omit<Term, "shape">[]): Term[] {
  const shapeless = terms.map((term) => ({ ...term, shape: [] }));
  return spaceEvenly({ ...range, terms: shapeless });
}

/** A scale from 1 up, with a term for each whole score. The score is the term's id. */
export function scores(
  ...rows: [name: string, description: string, value?: number][]
): Pick<Scale, "min" | "max" | "terms"> {
  const range = { min: 1, max: rows.length };
  const terms = rows.map(([name, description, value], position) => {
    const term = { id: String(position + 1), name, description };
    return value === undefined ? term : { ...term, value };
  });
  return { ...range, terms: evenTerms(range, terms) };
}

/** Grades that overlap evenly, so that every step on a parameter moves the index. */
export function riskGrades(range: Range): Scale {
  const names = ["Very low", "Low", "Moderate", "High", "Very high"];
  const grades = names.map((name) => ({ id: slug(name), name }));
  return { id: "risk", name: "Risk", ...range, terms: evenTerms(range, grades) };
}

export function priorityLevels(...names: string[]): PriorityLevel[] {
  return names.map((name) => ({ id: slug(name), name }));
}

/** Stretches of a parameter's terms that a table treats alike. */
interface Bands {
  parameter: string;
  bands: string[][];
}

/**
 * The rows of a table that is written as a matrix: a string for each band of `down`, and in it a
 * level's initial for each band of `across`.
 */
export function matrixRows(
  levels: readonly PriorityLevel[],
  down: Bands,
  across: Bands,
  lines: readonly string[],
): PriorityRow[] {
  return down.bands.flatMap((band, line) =>
    levels.flatMap(({ id, name }) => {
      const terms = across.bands.filter((_, cell) => at(lines, line)[cell] === name[0]).flat();
      if (terms.length === 0) return [];
      return [{ if: { [down.parameter]: band, [across.parameter]: terms }, then: id }];
    }),
  );
}

/** A band for each term. */
export function eachTerm({ id, terms }: Scale): Bands {
  return { parameter: id, bands: terms.map((term) => [term.id]) };
}

export const FMEA_COLUMNS: Column[] = [
  { id: "function", name: "Function", role: "function" },
  { id: "effect", name: "Effect", role: "effect" },
  { id: "cause", name: "Cause", role: "cause" },
  { id: "controls", name: "Present controls", role: "controls" },
];

export const HAZARD_COLUMNS: Column[] = [
  { id: "cause", name: "Cause", role: "cause" },
  { id: "effect", name: "Effect", role: "effect" },
  { id: "controls", name: "Present controls", role: "controls" },
];
