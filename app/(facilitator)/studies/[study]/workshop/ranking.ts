import type { RankingSummary } from "@/components/facilitator/workshop/ranking-so-far";
import { lookUp } from "@/lib/engine/validation/fields";
import { familyFor } from "@/lib/methods/registry";
import { inRankOrder } from "@/lib/methods/shared/measure";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { computationOf } from "@/lib/server/results/computation";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { currentRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";

const MAX_ROWS = 8;

function topOf(stored: StoredResult): Pick<RankingSummary, "rows" | "measure"> {
  const family = familyFor(stored.model);
  const { items, measure, ranked, format } = family.measure(stored.model);
  const ranks = family.ranking(stored);
  const ordered: { id: string; name: string; rank?: number }[] = ranked
    ? inRankOrder(items, ranks)
    : items;
  const rows = ordered.slice(0, MAX_ROWS).map(({ id, name, rank }) => {
    const index = lookUp(ranks, id)?.index;
    return { id, name, rank, figure: typeof index === "number" ? format(index) : "–" };
  });
  return { rows, measure };
}

export async function rankingSoFar(access: StudyAccess): Promise<RankingSummary> {
  // Read first, so that a computation that ends meanwhile has left its result.
  const computation = await computationOf(access);
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  return {
    ...(stored ? topOf(stored) : { rows: [], measure: "" }),
    isOutOfDate: !round || !stored || (await needsSynthesis(access, round, stored)),
    isComputing: computation?.failure === null,
    failure: computation?.failure ?? undefined,
  };
}
