import type { AnalysisBase } from "../controls/result";
import { seededRandom } from "../core/random";
import type { PanelRecords } from "../panel/records";
import { weighExperts } from "../panel/weigh-experts";
import { lookUp } from "../validation/fields";
import { askNext, type OpenQuestion } from "./ask-next";
import {
  leadersOf,
  leaveOneOut,
  type Ranker,
  type Ranking,
  rankingUnder,
  toRanking,
} from "./ranker";
import { rankUnderSchemes, type SchemeRankings } from "./schemes";
import { type TippingPoint, tippingPoints } from "./tipping";
import { type RankChances, rankChances, WEIGHT_FACTOR } from "./trials";

export const DEFAULT_TRIALS = 2_000;
export const DEFAULT_SEED = 1;
/** An item that is ahead of the first this often is too close to call against it. */
const CLOSE = 0.1;

export interface RankingAnalysis extends AnalysisBase {
  seed: number;
  trials: number;
  assumptions: string[];
  /** The main finding in words. */
  summary: string;
  items: Record<string, RankChances>;
  /** Ids of the items that the first cannot be told apart from, closest first. */
  tooClose: string[];
  leaveOneOut: Record<string, Ranking>;
  tippingPoints: TippingPoint[];
  alternatives: Record<string, Ranking>;
  schemes: SchemeRankings;
  askNext: OpenQuestion[];
}

export interface AnalysisOptions {
  seed?: number;
  trials?: number;
  /** Called often, with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

const ASSUMPTIONS = [
  "Each trial draws as many experts as count, with replacement. An expert drawn twice has twice the weight; an item that no drawn expert rated keeps its own.",
  `Each expert's weight, and each group weight that bears on the ranking, is multiplied by its own factor between 1/${WEIGHT_FACTOR} and ${WEIGHT_FACTOR}.`,
  "Answers and scales stay as they are, and unassigned belief stays in the middle of its range.",
  "The trials show how much the ranking depends on this panel and these weights. They cannot show an error that all the experts share.",
];

/** How far a ranking can be trusted, whichever method made it. */
export function analyseRanking(
  study: PanelRecords,
  ranker: Ranker,
  { seed = DEFAULT_SEED, trials = DEFAULT_TRIALS, onProgress = () => {} }: AnalysisOptions,
): RankingAnalysis {
  const weights = weighExperts(study).experts.map(({ weight }) => weight);
  const base = ranker.weightsFor(weights);
  const random = seededRandom(seed);
  const questionTrials = Math.ceil(trials / 2);
  let done = 0;
  const tick = (): void => {
    done++;
    onProgress((0.75 * done) / (trials + questionTrials));
  };

  const items = rankChances(ranker, weights, trials, random, tick);
  const [first] = leadersOf(rankingUnder(ranker, base));
  const aheadOfFirst = (id: string): number => lookUp(items, id)?.aheadOfFirst ?? 0;
  const tooClose = ranker.items
    .map(({ id }) => id)
    .filter((id) => aheadOfFirst(id) >= CLOSE)
    .sort((one, other) => aheadOfFirst(other) - aheadOfFirst(one));
  const counted = weights.filter((weight) => weight > 0);

  return {
    seed,
    trials,
    assumptions: ASSUMPTIONS,
    summary: summarise(ranker, first, items, tooClose, trials, counted.length),
    items,
    tooClose,
    askNext: askNext(ranker, weights, questionTrials, random, tick),
    leaveOneOut: leaveOneOut(ranker, study.experts, weights),
    tippingPoints: tippingPoints(
      ranker,
      base,
      study.experts.map(({ id }) => id),
      (share) => onProgress(0.75 + share / 4),
    ),
    alternatives: Object.fromEntries(
      Object.entries(ranker.alternatives(base)).map(([name, scores]) => [
        name,
        toRanking(ranker, scores),
      ]),
    ),
    schemes: rankUnderSchemes(study, ranker),
  };
}

function summarise(
  ranker: Ranker,
  first: string | undefined,
  items: RankingAnalysis["items"],
  tooClose: string[],
  trials: number,
  experts: number,
): string {
  const nameOf = (id: string): string | undefined =>
    ranker.items.find((item) => item.id === id)?.name;
  if (first === undefined) return "No item has been assessed, so there is no ranking to test.";
  if (Object.keys(items).length === 1)
    return `${nameOf(first)} is the only item assessed, so there is no ranking to test.`;
  if (experts === 0) return "Every value is known from data, so there is no panel to test.";
  const chance = lookUp(items, first)?.chances[1] ?? 0;
  // Rounded down near the top, so that "100%" means every trial.
  const share = chance > 1 - 1e-9 ? 100 : Math.min(99, Math.round(100 * chance));
  const rivals = [
    ...tooClose.slice(0, 3).map(nameOf),
    ...(tooClose.length > 3 ? [`${tooClose.length - 3} more`] : []),
  ];
  const verdict =
    rivals.length > 0
      ? `too close to call against ${rivals.join(" or ")}`
      : "no other item comes close";
  const caution =
    experts < 3 ? " With fewer than three experts, the trials say little about the panel." : "";
  return `${nameOf(first)} is first in ${share}% of ${trials.toLocaleString("en")} trials; ${verdict}.${caution}`;
}
