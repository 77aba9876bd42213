import { type Answer, isShape } from "../questions/answer";
import { lookUp } from "../validation/fields";
import type { Scale } from "./scale";
import { type Corners, match, toCorners } from "./shape";

/** An answer as belief in each of a scale's terms. What is short of 1 is ignorance. */
export function spread(answer: Answer | undefined, { terms }: Scale): number[] {
  if (isShape(answer)) {
    const corners = toCorners(answer.points);
    const confidence = answer.confidence ?? 1;
    // A large study has millions of these, hence the plain loops.
    const shares: number[] = [];
    let total = 0;
    for (const { shape } of terms) {
      const share = match(corners, toCorners(shape));
      shares.push(share);
      total += share;
    }
    for (let term = 0; total > 0 && term < shares.length; term++)
      shares[term] = ((shares[term] ?? 0) / total) * confidence;
    return shares;
  }
  if (answer?.form === "term") return terms.map(({ id }) => (id === answer.term ? (answer.confidence ?? 1) : 0));
  if (answer?.form === "beliefs") return terms.map(({ id }) => lookUp(answer.beliefs, id) ?? 0);
  return terms.map(() => 0);
}

/** The shape to draw for an answer, where it has one. */
export function shapeOf(answer: Answer | null | undefined, { terms }: Scale): Corners | undefined {
  const points =
    answer && "points" in answer
      ? answer.points
      : terms.find(({ id }) => answer?.form === "term" && id === answer.term)?.shape;
  return points && toCorners(points);
}
