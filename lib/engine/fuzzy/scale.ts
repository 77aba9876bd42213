import * as z from "zod/mini";
import { LIMITS } from "../core/limits";
import { at } from "../core/vector";
import { namedFields } from "../validation/fields";
import { type Problem, repeatedIds, within } from "../validation/problem";
import { checkPoints } from "./points";
import { membership, toCorners } from "./shape";

const boundSchema = z.number().check(z.gte(-LIMITS.scaleMagnitude), z.lte(LIMITS.scaleMagnitude));
const SHAPE_SIZE = "A term's shape has 3 or 4 points.";

const termSchema = z.object({
  ...namedFields,
  shape: z.array(z.number()).check(z.minLength(3, SHAPE_SIZE), z.maxLength(4, SHAPE_SIZE)),
  /** What the term stands for in real units, such as events a year. A model's `loss` uses it. */
  value: z.optional(z.number().check(z.gte(0), z.lte(LIMITS.termValue))),
});

export const scaleSchema = z.object({
  ...namedFields,
  min: boundSchema,
  max: boundSchema,
  terms: z.array(termSchema).check(z.minLength(1), z.maxLength(LIMITS.terms)),
});

export type Term = z.infer<typeof termSchema>;
/** A term as an expert reads it. If its name is a translation, the original may be typed too. */
export type ShownTerm = Term & { originalName?: string };
export type Scale = z.infer<typeof scaleSchema>;

export function checkScale(scale: Scale): Problem[] {
  if (scale.min >= scale.max) {
    const message = `The scale must end above where it starts, but runs from ${scale.min} to ${scale.max}.`;
    return [{ path: ["max"], about: scale.name, message }];
  }
  const shapeProblems = scale.terms.flatMap(({ name, shape }, position) => {
    const messages = checkPoints(shape, scale);
    if (shape.every((point) => point === shape[0]))
      messages.push("A term needs some width, but all its points are equal.");
    return messages.map((message) => ({
      path: ["terms", position, "shape"],
      about: `${scale.name}: ${name}`,
      message,
    }));
  });
  const gapProblems = findGaps(scale).map(([from, to]) => ({
    path: ["terms"],
    about: scale.name,
    message: `The scale has a gap: no term covers ${from === to ? from : `the stretch from ${from} to ${to}`}. Widen a term next to it.`,
  }));
  return [
    ...within(["terms"], repeatedIds(scale.terms), scale.name),
    ...shapeProblems,
    ...gapProblems,
  ];
}

/** The stretches, or single points, where every term's membership is zero. */
export function findGaps({ min, max, terms }: Scale): [number, number][] {
  const shapes = terms.map(({ shape }) => toCorners(shape.toSorted((x, y) => x - y)));
  const cuts = [...new Set([min, max, ...shapes.flat()])]
    .filter((x) => x >= min && x <= max)
    .sort((x, y) => x - y);
  const gaps: [number, number][] = [];
  const add = (from: number, to: number): void => {
    const previous = gaps.at(-1);
    if (previous?.[1] === from) previous[1] = to;
    else gaps.push([from, to]);
  };
  cuts.forEach((cut, position) => {
    if (shapes.every((shape) => membership(shape, cut) === 0)) add(cut, cut);
    if (cut === max) return;
    const next = at(cuts, position + 1);
    if (!shapes.some(([a, , , d]) => a <= cut && d >= next)) add(cut, next);
  });
  return gaps;
}
