import type { Ranking } from "@/lib/engine/analysis/ranker";
import type { Result } from "@/lib/engine/methods/methods";

/** A result's rated items in the form that the analyses use, with no index for what was not assessed. */
export function rankingOf({ items }: Result): Ranking {
  return Object.fromEntries(
    Object.entries(items).flatMap(([id, { rank, index }]) =>
      rank === undefined ? [] : [[id, { rank, index: rank === null ? null : index }]],
    ),
  );
}
