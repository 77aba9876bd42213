import type { Ranking } from "@/lib/engine/analysis/ranker";
import { distinctlyNamed } from "@/lib/engine/items/tree";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { NamedRanking } from "@/lib/methods/shared/analysis-wording";
import type { Measure } from "@/lib/methods/shared/measure";
import { riskIndexMeasure } from "@/lib/methods/shared/measure";
import type { PanelResult, Solved } from "@/lib/methods/shared/stored-result";
import { levelIn } from "./levels";

export function ratingMeasure(model: RatingModel): Measure {
  return riskIndexMeasure(distinctlyNamed(model.items, model.columns), model.outcome);
}

/** Only leaves have a rank. It is null where they were not assessed. */
export function ratingRanking({ result }: Solved<RatingModel>): Ranking {
  return Object.fromEntries(
    Object.entries(result.items).flatMap(([id, { rank, index }]) =>
      rank === undefined ? [] : [[id, { rank, index: rank === null ? null : index }]],
    ),
  );
}

export function severeItems({ result }: Solved<RatingModel>): ReadonlySet<string> {
  return new Set(Object.entries(result.items).flatMap(([id, { severe }]) => (severe ? [id] : [])));
}

export function levelNames({ model, result }: Solved<RatingModel>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(result.items).flatMap(([id, figures]) => {
      const level = levelIn(model.priority?.levels ?? [], figures);
      return level ? [[id, level.name]] : [];
    }),
  );
}

export function namedItemRanking(source: PanelResult<RatingModel>): NamedRanking {
  const { model, experts } = source;
  return {
    ranking: ratingRanking(source),
    items: distinctlyNamed(model.items, model.columns),
    severe: severeItems(source),
    experts,
    groups: groupsOf(model),
  };
}
