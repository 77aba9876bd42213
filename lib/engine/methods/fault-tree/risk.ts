import { at, byId, normalise, sum, weightedSum } from "../../core/vector";
import { type Corners, centroid } from "../../fuzzy/shape";
import type { Member } from "../../panel/panel";
import { lookUp } from "../../validation/fields";
import { severityKey, type TreeModel } from "./model";
import { type Risk, severityRuleFor } from "./risk-model";

export interface EventRisk {
  band: string;
  /** The panel's memberships of the severity ratings. */
  severity: Record<string, number>;
  /** Of the risk levels. */
  memberships: Record<string, number>;
  /** Null where nobody rated every category. */
  index: number | null;
  rank: number | null;
}

/**
 * One expert's severity for an event, from their rating of every category. With no `expert`, the
 * ratings are all known from data.
 */
export interface SeverityScore {
  expert?: number;
  worst: number;
  total: number;
  /** Absent where no severity rule covers their ratings. */
  memberships?: number[];
}

export function severityScores(
  { given }: TreeModel,
  risk: Risk,
  event: string,
  panel: readonly Member[],
): SeverityScore[] {
  const scoreOf = (member?: Member): SeverityScore | undefined => {
    const scores = risk.categories.map(({ id }) => {
      const answer =
        lookUp(given, severityKey(event, id)) ?? member?.answers.get(severityKey(event, id));
      return (
        1 + risk.ratings.findIndex((rating) => answer?.form === "term" && rating.id === answer.term)
      );
    });
    if (scores.includes(0)) return undefined;
    const worst = Math.max(...scores);
    const total = sum(scores);
    const rule = severityRuleFor(risk, worst, total);
    return {
      worst,
      total,
      memberships: rule && risk.ratings.map(({ id }) => lookUp(rule.memberships, id) ?? 0),
    };
  };
  const fromData = scoreOf();
  if (fromData) return [fromData];
  return panel.flatMap((member, expert) => {
    const score = scoreOf(member);
    return score ? [{ ...score, expert }] : [];
  });
}

/** Without those of experts who have no weight. */
export function countedScores(
  scores: readonly SeverityScore[],
  expertWeights: readonly number[],
): SeverityScore[] {
  return scores.filter(({ expert = -1 }) => expertWeights[expert] !== 0);
}

/** A probability on a band's edge, or short of it only by rounding, is in that band. */
export function bandOf({ bands }: Risk, probability: Corners): Risk["bands"][number] {
  return bands.findLast(({ from }) => centroid(probability) >= from * (1 - 1e-12)) ?? at(bands, 0);
}

/** Max–min inference through the risk matrix. The rank is left to the caller. */
export function assessRisk(
  risk: Risk,
  probability: Corners,
  severities: readonly SeverityScore[],
  expertWeights: readonly number[],
): EventRisk {
  const band = bandOf(risk, probability);
  const counted = severities.flatMap(({ expert, memberships }) =>
    memberships
      ? [{ memberships, weight: expert === undefined ? 1 : at(expertWeights, expert) }]
      : [],
  );
  const severity =
    counted.length > 0
      ? weightedSum(
          counted.map(({ memberships }) => memberships),
          normalise(counted.map(({ weight }) => weight)),
        )
      : risk.ratings.map(() => 0);
  const levels = risk.levels.map(() => 0);
  for (const [bandId, membership] of Object.entries(band.memberships)) {
    risk.ratings.forEach((rating, position) => {
      const level = risk.levels.findIndex(
        ({ id }) => id === lookUp(lookUp(risk.matrix, bandId), rating.id),
      );
      levels[level] = Math.max(at(levels, level), Math.min(membership, at(severity, position)));
    });
  }
  const total = sum(levels);
  const index =
    total > 0
      ? sum(levels.map((membership, level) => membership * at(risk.levels, level).support)) / total
      : null;
  return {
    band: band.id,
    severity: byId(risk.ratings, severity),
    memberships: byId(risk.levels, levels),
    index,
    rank: null,
  };
}
