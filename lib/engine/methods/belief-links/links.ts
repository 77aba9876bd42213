import type { Scale } from "../../fuzzy/scale";
import { toCorners } from "../../fuzzy/shape";
import { sharedArea } from "../../fuzzy/shared-area";
import { normalise } from "../../vector";

/** For each term of a parameter, its belief in each grade: the area they share, over the term's total. */
export function linkTerms(parameter: Scale, outcome: Scale): number[][] {
  const grades = outcome.terms.map(({ shape }) => toCorners(shape));
  return parameter.terms.map(({ shape }) => normalise(grades.map((grade) => sharedArea(toCorners(shape), grade))));
}
