import { isOnOffer } from "@/lib/engine/controls/model";
import { bandOf } from "@/lib/engine/evidence/bands";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { SEVERE_FLAG } from "@/lib/methods/shared/severe";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import { hasWords } from "@/lib/shared/search";
import { leavesUnder, reasonsFor } from "./high-priority";
import type { ItemRow } from "./item-rows";
import { levelsOf } from "./levels";
import { cellKeyOf, matrixAxes } from "./matrix";

export interface RankingFilter {
  /** Its value in the page's address. */
  id: string;
  label: string;
  /** The colour of a priority level. */
  fill?: string;
  fits(row: ItemRow): boolean;
}

/** From the page's address. Each one that is present narrows the ranking further. */
export interface RankingQuery {
  /** Words that must all occur in an item's name, place, reference, texts or action. */
  search?: string;
  /** A filter's id. */
  only?: string;
  /** The key of a cell of the matrix. */
  cell?: string;
}

const BANDS = ["Intolerable", "ALARP"] as const;

/** The most pressing first. */
export function rankingFilters(model: RatingModel, verdicts: Verdicts): RankingFilter[] {
  const { thresholds, acceptances, controls = [] } = verdicts;
  const covered = new Set(controls.filter(isOnOffer).flatMap(({ affects }) => affects));
  const partsBehind = leavesUnder(model);
  // As on the Controls page, a note is no decision.
  const isUndecided = (row: ItemRow): boolean =>
    reasonsFor(row, model, verdicts).length > 0 &&
    !lookUp(acceptances, row.item.id) &&
    !partsBehind(row.item.id).some((part) => covered.has(part));
  const levels = levelsOf(model)
    .reverse()
    .map(
      ({ id, name, fill }): RankingFilter => ({
        id: `level.${id}`,
        label: name,
        fill,
        fits: ({ estimate }) => estimate.priority?.level === id,
      }),
    );
  const bands = BANDS.map(
    (band): RankingFilter => ({
      id: band.toLowerCase(),
      label: band,
      fits: ({ assessed, estimate }) =>
        assessed && thresholds !== null && bandOf(estimate.index, thresholds) === band,
    }),
  );
  return [
    ...levels,
    { id: "severe", label: SEVERE_FLAG, fits: ({ estimate }) => estimate.severe === true },
    ...bands,
    { id: "undecided", label: "Action to decide", fits: isUndecided },
    {
      id: "unsure",
      label: "Rests on ignorance",
      fits: ({ estimate }) => estimate.restsOnIgnorance === true,
    },
    { id: "unassessed", label: "Not assessed", fits: ({ assessed }) => !assessed },
  ];
}

function textsIn({ item, path }: ItemRow, { decisions }: Verdicts): (string | undefined)[] {
  return [
    item.reference,
    item.name,
    item.description,
    path,
    ...Object.values(item.texts ?? {}),
    lookUp(decisions, item.id),
  ];
}

export function narrowRanking(
  ranked: readonly ItemRow[],
  model: RatingModel,
  verdicts: Verdicts,
  { search = "", only, cell }: RankingQuery,
): ItemRow[] {
  const filter = rankingFilters(model, verdicts).find(({ id }) => id === only);
  const axes = cell ? matrixAxes(model) : undefined;
  const matches = hasWords(search);
  return ranked.filter(
    (row) =>
      (!filter || filter.fits(row)) &&
      (!axes || cellKeyOf(row, axes) === cell) &&
      matches(textsIn(row, verdicts)),
  );
}
