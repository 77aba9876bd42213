import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import type { Answer } from "@/lib/engine/questions/answer";
import { lookUp } from "@/lib/engine/validation/fields";
import { questionsOfParts } from "./parts";
import { type Residual, residualsIn } from "./residuals";

function stretched(point: number, from: Scale, to: Scale): number {
  if (from.min === to.min && from.max === to.max) return point;
  const share = (point - from.min) / (from.max - from.min);
  return Number((to.min + share * (to.max - to.min)).toPrecision(12));
}

function peakOf({ shape }: Term): number {
  const core = shape.length > 2 ? shape.slice(1, -1) : shape;
  return (Math.min(...core) + Math.max(...core)) / 2;
}

/** The same term, or where the steps were made anew, the one that lies as far along the scale. */
function carryTerm(id: string, from: Scale, to: Scale): string {
  const before = from.terms.find((term) => term.id === id);
  const after = to.terms.find((term) => term.id === id);
  if (!before) return id;
  const hasSameRange = from.min === to.min && from.max === to.max;
  const hasSameSteps = from.terms.length === to.terms.length;
  if (after && (hasSameSteps || (hasSameRange && after.name === before.name))) return id;
  // A term that was simply deleted has no heir. Its value is then shown as needing attention.
  if (hasSameRange && to.terms.every(({ id: kept, name }) => isTermOf(from, kept, name))) return id;
  const peak = stretched(peakOf(before), from, to);
  const distance = (term: Term): number => Math.abs(peakOf(term) - peak);
  return to.terms.toSorted((one, other) => distance(one) - distance(other))[0]?.id ?? id;
}

function isTermOf({ terms }: Scale, id: string, name: string): boolean {
  return terms.some((term) => term.id === id && term.name === name);
}

function carryAnswer(answer: Answer, from: Scale, to: Scale): Answer {
  if ("points" in answer)
    return { ...answer, points: answer.points.map((point) => stretched(point, from, to)) };
  if (answer.form === "term") return { ...answer, term: carryTerm(answer.term, from, to) };
  if (answer.form !== "beliefs") return answer;
  const beliefs = new Map<string, number>();
  for (const [id, belief] of Object.entries(answer.beliefs)) {
    const term = carryTerm(id, from, to);
    beliefs.set(term, Math.min(1, (beliefs.get(term) ?? 0) + belief));
  }
  return { ...answer, beliefs: Object.fromEntries(beliefs) };
}

/** A known number that stays as it is while its scale stretches is in real units, such as hours. */
function keepsItsUnits(
  before: Answer | undefined,
  after: Answer | undefined,
  from: Scale,
  to: Scale,
): boolean {
  if (!before || !after || !("points" in before) || !("points" in after)) return false;
  const wouldMove = before.points.some((point) => stretched(point, from, to) !== point);
  return wouldMove && before.points.join() === after.points.join();
}

/**
 * The source's typed values on the target's scales, so that a 4 out of 10 does not become a 4 out
 * of 5. One whose question either model lacks stays as it is.
 */
export function carryResiduals(source: Model, target: Model): Residual[] {
  const residuals = residualsIn(source);
  if (residuals.length === 0 || source === target) return residuals;
  const affected = source.controls?.flatMap(({ affects }) => affects) ?? [];
  const earlier = questionsOfParts(partSections(source), affected);
  const later = questionsOfParts(partSections(target), affected);
  return residuals.map((residual) => {
    const { key, answer } = residual;
    const from = earlier.get(key)?.scale;
    const to = later.get(key)?.scale;
    if (!from || !to) return residual;
    const hasUnits = keepsItsUnits(lookUp(source.given, key), lookUp(target.given, key), from, to);
    if (hasUnits && "points" in answer) return residual;
    return { ...residual, answer: carryAnswer(answer, from, to) };
  });
}
