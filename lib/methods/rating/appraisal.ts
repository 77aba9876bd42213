import type { LeafState, ResidualLeaf } from "@/lib/engine/controls/result";
import { distinctlyNamed } from "@/lib/engine/items/tree";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { levelIn } from "@/lib/methods/rating/results/levels";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { rpnText, scoreText } from "@/lib/methods/rating/wording/figures";
import type { Change, FamilyAppraisal } from "@/lib/methods/shared/appraisal-contract";
import { figure } from "@/lib/methods/shared/wording";
import { indexText } from "@/lib/shared/text";

/** A figure that a leaf has on either side of a control. */
interface LeafFigure {
  name: string;
  value(state: LeafState): string | number | null | undefined;
  text(state: LeafState): string;
  /** Rises with the risk. Only for the figures by which a control can be called worse. */
  height?(state: LeafState): number | null | undefined;
  isDetail?: boolean;
}

function leafFigures(model: RatingModel): LeafFigure[] {
  const { parameters, priority, loss, outcome } = model;
  const figures: LeafFigure[] = [];
  if (priority) {
    const level = (state: LeafState): string | undefined => levelIn(priority.levels, state)?.name;
    figures.push({
      name: "Priority",
      value: level,
      text: (state) => level(state) ?? "–",
      height: (state) =>
        state.priority && priority.levels.findIndex(({ id }) => id === state.priority?.level),
    });
  }
  for (const scale of parameters) {
    figures.push({
      name: scale.name,
      value: ({ ratings }) => lookUp(ratings, scale.id)?.score,
      text: ({ ratings }) => scoreText(lookUp(ratings, scale.id), scale),
      isDetail: true,
    });
  }
  if (hasRpn(model)) figures.push({ name: "RPN", value: ({ rpn }) => rpn, text: rpnText });
  if (loss) {
    figures.push({
      name: "Loss",
      value: (state) => state.loss,
      text: (state) => figure(state.loss),
      height: (state) => state.loss,
    });
  }
  figures.push({
    name: "Index",
    value: ({ index }) => index,
    text: ({ index }) => (index === null ? "not assessed" : indexText(index, outcome)),
    height: loss ? undefined : ({ index }) => index,
  });
  return figures;
}

function leafChanges(model: RatingModel, after: ResidualLeaf): Change[] {
  const { before } = after;
  return leafFigures(model).flatMap(({ name, value, text, height, isDetail }): Change[] => {
    const values: Change["values"] = [value(before) ?? null, value(after) ?? null];
    if (values.every((side) => side === null)) return [];
    const rise = (height?.(after) ?? Number.NaN) - (height?.(before) ?? Number.NaN);
    const isWorse = rise > 0 && text(before) !== text(after);
    return [{ name, before: text(before), after: text(after), values, isDetail, isWorse }];
  });
}

export const ratingAppraisal: FamilyAppraisal<RatingModel> = {
  parts: ({ items, columns }) => distinctlyNamed(items, columns),
  changes(model, { items }, part) {
    const leaf = lookUp(items, part);
    return leaf ? leafChanges(model, leaf) : [];
  },
  riskInWords: ({ loss }) =>
    loss
      ? `The risk is the sum of the items' losses, in ${loss.unit}.`
      : "The risk is the sum of the items' indices. Index points are not deaths or money.",
  howToGetUnit:
    "To weigh risk against cost, give the model a loss: a frequency and a harm for the terms of its scales.",
  fields: ({ loss }) => ({ unit: loss?.unit, queries: [] }),
};
