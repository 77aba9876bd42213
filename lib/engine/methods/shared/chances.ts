import * as z from "zod/mini";
import { at } from "../../core/vector";
import { checkPoints } from "../../fuzzy/points";
import { type Scale, scaleSchema } from "../../fuzzy/scale";
import type { Corners } from "../../fuzzy/shape";
import { ENGLISH } from "../../language/english";
import type { QuestionWording } from "../../language/wording";
import type { Member } from "../../panel/panel";
import { poolShapes } from "../../panel/pool";
import { type Answer, answerSchema } from "../../questions/answer";
import { lookUp } from "../../validation/fields";
import { type Problem, repeatedIds, within } from "../../validation/problem";

// What fault trees and Bayesian networks share: probabilities that are asked for, known from data,
// and pooled.

export const chanceFields = {
  /** Gives words their shapes. */
  words: z.optional(scaleSchema),
  /** The axis that experts see first. */
  axis: z.optional(z.enum(["linear", "log"])),
  given: z.optional(z.record(z.string(), answerSchema)),
};
export type ChanceModel = z.infer<z.ZodMiniObject<typeof chanceFields>>;

const CUTS = [0, 0, 0.05, 0.3, 0.45, 0.55, 0.7, 0.95, 1, 1];

const WORDS = [
  "impossible",
  "nearlyImpossible",
  "veryUnlikely",
  "quiteUnlikely",
  "evenChance",
  "quiteLikely",
  "veryLikely",
  "nearlyCertain",
  "certain",
] as const;

function defaultWords(t: QuestionWording): Scale {
  const terms = WORDS.map((word, position) => {
    const from = at(CUTS, position);
    const to = at(CUTS, position + 1);
    const id = word.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    return { id, name: t(`asking.${word}`), shape: [from, from, to, to] };
  });
  return { id: "words", name: t("asking.probability"), min: 0, max: 1, terms };
}

export const DEFAULT_WORDS: Scale = defaultWords(ENGLISH);

export function wordsOf({ words }: ChanceModel, t: QuestionWording = ENGLISH): Scale {
  const scale = words ?? (t === ENGLISH ? DEFAULT_WORDS : defaultWords(t));
  return { ...scale, min: 0, max: 1 };
}

/**
 * Unlike the terms of a rating, words are never matched, so they may leave gaps and have no width.
 */
export function checkWords(model: ChanceModel): Problem[] {
  const words = wordsOf(model);
  const shapes = words.terms.flatMap(({ name, shape }, position) =>
    checkPoints(shape, words).map((message) => ({
      path: [position, "shape"],
      about: name,
      message,
    })),
  );
  return within(["words", "terms"], [...repeatedIds(words.terms), ...shapes]);
}

/** A probability that nobody gave could be anything. */
export const UNKNOWN_CHANCE: Corners = [0, 0, 1, 1];

export interface PooledChance {
  probability: Corners;
  source: "data" | "agreed" | "panel" | "none";
}

/**
 * Returns the function that gives one probability, from data or else from the panel under the given
 * weights.
 */
export function chancePool(
  model: ChanceModel,
  panel: readonly Member[],
  key: string,
): (weights: readonly number[]) => PooledChance {
  const words = wordsOf(model);
  const pool = (
    answers: { answer: Answer; weight: number }[],
    source: "data" | "panel",
  ): PooledChance => {
    const corners = poolShapes(answers, words);
    if (!corners) return { probability: UNKNOWN_CHANCE, source: "none" };
    // A mean of ones can round to just above 1.
    const [a, b, c, d] = corners;
    return {
      probability: [Math.min(1, a), Math.min(1, b), Math.min(1, c), Math.min(1, d)],
      source,
    };
  };
  const known = lookUp(model.given, key);
  const fromData = known && pool([{ answer: known, weight: 1 }], "data");
  if (fromData) return () => fromData;
  const given = panel.flatMap(({ answers }, expert) => {
    const answer = answers.get(key);
    return answer ? [{ answer, expert }] : [];
  });
  return (weights) =>
    pool(
      given.map(({ answer, expert }) => ({ answer, weight: at(weights, expert) })),
      "panel",
    );
}

/** The one number that stands for a shape where one is needed. */
export function middleOf([, b, c]: Corners): number {
  return (b + c) / 2;
}
