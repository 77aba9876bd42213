import { fits, setWithin } from "@/lib/engine/controls/costs";
import type { BestSet, ControlSet, Frontier } from "@/lib/engine/controls/result";
import { lookUp } from "@/lib/engine/validation/fields";
import { list } from "@/lib/shared/text";
import { fromToText } from "./effects";
import { money, riskFigure, type Units } from "./units";

/** All that is needed to answer for any budget. It is plain data, for the browser too. */
export interface Spending {
  frontier: Frontier;
  /** The whole panel's. */
  risk: number;
  units: Units;
  isIndex: boolean;
  /** The budget that the result was computed for, and its set. */
  chosen?: { budget: number; set: BestSet };
  /** By the control's id. */
  names: Record<string, string>;
  /** What to say of a control whenever it is in the set, by its id. */
  remarks: Record<string, string>;
}

export const GOOD_SET_LABEL = "A good set, not proven the best";
export const SETS_IN_WORDS =
  "Each set is judged as a whole, since effects do not add up. It keeps to what its controls require and exclude.";

const MAX_NAMED = 6;

export function bestSetFor({ frontier, chosen, risk }: Spending, budget: number): BestSet {
  if (chosen?.budget === budget) return chosen.set;
  const nothing = { controls: [], cost: 0, reduction: 0, before: risk, after: risk };
  const set = setWithin(frontier, budget) ?? nothing;
  return { ...set, exact: frontier.exact && frontier.complete };
}

export function namesIn({ controls }: ControlSet, { names }: Spending, limit = MAX_NAMED): string {
  return list(
    controls.map((id) => `“${lookUp(names, id) ?? id}”`),
    limit,
  );
}

/** Explains a risk before that is not the one shown for the study. */
function baselineText({ before }: ControlSet, { risk, units }: Spending): string[] {
  const whole = riskFigure(risk, units);
  if (riskFigure(before, units) === whole) return [];
  return [
    `Those figures count only the experts who re-rated; the whole panel puts today's risk at ${whole}.`,
  ];
}

/** The answer for a budget in a sentence, and what qualifies it. */
export function bestSetText(spending: Spending, budget: number): [lead: string, ...rest: string[]] {
  const { frontier, units, isIndex, remarks } = spending;
  const set = bestSetFor(spending, budget);
  const amount = (cost: number): string => money(cost, units.currency);
  const next = frontier.sets.find(({ cost }) => !fits(cost, budget));
  if (set.controls.length === 0) {
    if (!next) return ["No control is known to lower the risk, so there is no set to choose."];
    return [
      `A budget of ${amount(budget)} buys no control that lowers the risk.`,
      `The cheapest choice that does is ${namesIn(next, spending)}, for ${amount(next.cost)}.`,
    ];
  }
  return [
    `For ${amount(budget)}, ${set.exact ? "the best set" : "a good set"} is ${namesIn(set, spending)}.`,
    `It costs ${amount(set.cost)}, and lowers the risk ${fromToText(set, units, isIndex)}.`,
    ...baselineText(set, spending),
    ...(set.exact ? [] : ["There are too many sets to try them all, so a better one may exist."]),
    ...set.controls.flatMap((id) => lookUp(remarks, id) ?? []),
    ...(next ? [`The next better set costs ${amount(next.cost)}.`] : []),
  ];
}
