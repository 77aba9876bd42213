import { seededRandom } from "../../core/random";
import { at, sum } from "../../core/vector";
import { resample } from "../../panel/resample";
import { type Comparer, comparerOf } from "../compare";
import { fits, lifetimeCost, termsOf, worthOf } from "../costs";
import type { Effect, Effects } from "../effects";
import { isRated } from "../like-with-like";
import type { Appraisal } from "../model";
import type { ControlAnalysis, VerdictTrials } from "../result";
import { hasUnit } from "../risk";

/** In steps of arithmetic: some ten seconds. It is a count, so every machine does the same. */
const EFFORT = 1e10;
const WORK_PER_ANSWER = 500;
const MIN_TRIALS = 100;

export interface VerdictOptions {
  seed: number;
  trials: number;
  onProgress(share: number): void;
}

function affordableTrials({ risk, controls, questionCount }: Effects, experts: number): number {
  const comparing = risk.addsUp ? 0 : 2 * controls.length * risk.work;
  const trial = WORK_PER_ANSWER * questionCount * experts + comparing;
  return Math.max(MIN_TRIALS, Math.floor(EFFORT / trial));
}

/** Where parts do not add up, a control's worth depends on what is said of the others too. */
function basisFinder(effects: Effects): (own: readonly Effect[]) => VerdictTrials["restsOn"] {
  const others = effects.risk.addsUp ? [] : [...effects.partsRatedBy()];
  return (own) => {
    const rated = own.filter(({ basis }) => isRated(basis));
    const changed = new Set(rated.map(({ part }) => part));
    const elsewhere = others.flatMap(([expert, parts]) =>
      parts.some((part) => !changed.has(part)) ? [expert] : [],
    );
    const count = new Set([...rated.flatMap(({ voices }) => voices), ...elsewhere]).size;
    if (count === 0) return "known-values";
    return count === 1 ? "one-expert" : "panel";
  };
}

/** How often each verdict survives resampling the panel. Undefined if no control has a verdict. */
export function analyseVerdicts(
  effects: Effects,
  appraisal: Appraisal | undefined,
  expertWeights: readonly number[],
  options: VerdictOptions,
): ControlAnalysis | undefined {
  const terms = termsOf(appraisal, hasUnit(effects.risk));
  const verdictOf = (position: number, comparer: Comparer): boolean | undefined => {
    const found = comparer.compare(at(effects.byControl, position).map(comparer.changeOf));
    const worth = found ? worthOf(found.reduction, terms) : undefined;
    const cost = lifetimeCost(at(effects.controls, position), terms.annuity);
    return worth === undefined ? undefined : fits(cost, worth);
  };
  const whole = comparerOf(effects, expertWeights);
  if (!whole.compare([])) return undefined;
  const basisOf = basisFinder(effects);
  const tallies = effects.byControl.flatMap((own, position) => {
    const verdict = own.some(({ basis }) => isRated(basis))
      ? verdictOf(position, whole)
      : undefined;
    return verdict === undefined ? [] : [{ position, verdict, restsOn: basisOf(own), same: 0 }];
  });
  if (tallies.length === 0) return undefined;

  const counted = sum(expertWeights.map((weight) => Math.sign(weight)));
  const trials = Math.min(options.trials, affordableTrials(effects, counted));
  const tested = tallies.filter(({ restsOn }) => restsOn === "panel");
  const random = seededRandom(options.seed);
  for (let trial = 0; trial < trials && tested.length > 0; trial++) {
    const comparer = comparerOf(effects, resample(expertWeights, random));
    for (const tally of tested)
      if (verdictOf(tally.position, comparer) === tally.verdict) tally.same++;
    options.onProgress((trial + 1) / trials);
  }
  const verdicts = tallies.map(({ position, restsOn, same }) => [
    at(effects.controls, position).id,
    { survives: restsOn === "panel" ? same / trials : null, restsOn },
  ]);
  return { seed: options.seed, trials, verdicts: Object.fromEntries(verdicts) };
}
