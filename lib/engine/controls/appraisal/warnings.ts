import type { Effect } from "../effects";
import type { Control } from "../model";
import type { ControlWarning, ResidualLeaf } from "../result";

/** What one control's comparison on one part leaves out, or makes too much of. */
export function partWarnings(
  control: Control,
  part: { item: string; title: string },
  { basis, lacksBefore }: Effect,
  leaf: ResidualLeaf | undefined,
): ControlWarning[] {
  const { rated, reRated } = basis;
  const warnings: ControlWarning[] = [];
  const warn = (code: ControlWarning["code"], finding: string): void => {
    const message = `${control.name}, on ${part.title}: ${finding}`;
    warnings.push({ code, control: control.id, item: part.item, message });
  };
  if (reRated > 0 && reRated < rated)
    warn(
      "fewer-re-rated",
      `only ${reRated} of the ${rated} experts who rated it re-rated it, so only their answers count, both before and after.`,
    );
  if (leaf && leaf.index === null && leaf.before.index !== null)
    warn("assessed-on-one-side", "it cannot be assessed after, so all of its risk seems to go.");
  else if (leaf && leaf.index !== null && leaf.before.index === null)
    warn("assessed-on-one-side", "it cannot be assessed before, so all of its risk seems new.");
  else if (lacksBefore)
    warn(
      "assessed-on-one-side",
      "a value is given with the control, but those who count gave none for today, so the change is measured from ignorance.",
    );
  return warnings;
}

export function impossibleWarning({ id, name }: Control): ControlWarning {
  return {
    code: "impossible-evidence",
    control: id,
    message: `${name}: by the answers about it, the query's evidence cannot happen, so it is not appraised.`,
  };
}

/** `cheapest` is a control with those that it requires, which come after it. */
export function budgetWarning(
  budget: number,
  currency: string | undefined,
  cheapest: { names: string[]; cost: number },
): ControlWarning {
  const money = (amount: number): string => {
    const digits = amount.toLocaleString("en", { maximumFractionDigits: 2 });
    return currency ? `${digits} ${currency}` : digits;
  };
  const [first, ...required] = cheapest.names;
  const choice = required.length > 0 ? `${first} with ${required.join(" and ")}` : first;
  return {
    code: "budget-fits-nothing",
    message: `The budget of ${money(budget)} fits no control. The cheapest choice is ${choice}, at ${money(cheapest.cost)}.`,
  };
}

export const NO_RISK: ControlWarning = {
  code: "impossible-evidence",
  message:
    "The query's evidence cannot happen, so there is no risk to reduce. Appraise the controls on another query.",
};
