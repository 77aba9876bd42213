import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import { toCorners } from "@/lib/engine/fuzzy/shape";
import type { Answer } from "@/lib/engine/questions/answer";

// A range that is given by dragging from one word to another.

/** The stretch of its scale that a word stands for, as the expert is told it. */
export type Reach = (term: Term) => [from: number, to: number];

/** Where a word fits fully, so that a drag from the score 4 to the score 6 means 4 to 6. */
export const coreOf: Reach = ({ shape }) => {
  const [, from, to] = toCorners(shape);
  return [from, to];
};

export const supportOf: Reach = ({ shape }) => {
  const [from, , , to] = toCorners(shape);
  return [from, to];
};

/** The positions from one to another, whichever comes first. */
export function positionsBetween(one: number, other: number): number[] {
  const first = Math.min(one, other);
  return Array.from({ length: Math.abs(one - other) + 1 }, (_, step) => first + step);
}

/** The range that covers some words. A scale may list its words in any order. */
export function rangeOver(terms: readonly Term[], reach: Reach): [from: number, to: number] {
  const ends = terms.flatMap(reach);
  return [Math.min(...ends), Math.max(...ends)];
}

/** The positions of the words that a range covers exactly. None if it ends between words. */
export function wordsSpanned(answer: Answer | null, { terms }: Scale, reach: Reach): number[] {
  if (answer?.form !== "interval") return [];
  const [low = 0, high = 0] = answer.points;
  const inside = terms.filter((term) => reach(term).every((end) => end >= low && end <= high));
  const [from, to] = rangeOver(inside, reach);
  const isExact = inside.length > 1 && from === low && to === high;
  return isExact ? inside.map((term) => terms.indexOf(term)) : [];
}

/** Whether each word stands for a score, which is then its id, as in an FMEA. */
export function isScored({ terms }: Scale): boolean {
  return terms.every((term) => coreOf(term).every((end) => String(end) === term.id));
}
