import { sum } from "@/lib/engine/core/vector";
import type { Estimate } from "@/lib/engine/evidence/estimate";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { SEVERE_BELIEF } from "@/lib/engine/methods/rating/figures/leaf-figures";
import type { PriorityLevel, RatingModel } from "@/lib/engine/methods/rating/model";
import type {
  Concordance,
  ItemResult,
  LeafFigures,
  PanelRating,
} from "@/lib/engine/methods/rating/result";
import { severityOf, worstTerm } from "@/lib/engine/methods/rating/severity";
import { lookUp } from "@/lib/engine/validation/fields";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { SEVERE_FLAG } from "@/lib/methods/shared/severe";
import type { Solved } from "@/lib/methods/shared/stored-result";
import { figure } from "@/lib/methods/shared/wording";
import { count, indexText, percent } from "@/lib/shared/text";

// The figures beside an index, and what they mean, for screens, the report and the command.

/** One decimal on a scale of ten, and none on a whole score. */
function pointText(point: number, { min, max }: Scale): string {
  const decimals = Math.min(12, Math.max(0, 2 - Math.round(Math.log10(max - min))));
  return String(Number(point.toFixed(decimals)));
}

export function scoreText(rating: PanelRating | undefined, scale: Scale): string {
  if (!rating) return "–";
  return rating.score === undefined ? "?" : pointText(rating.score, scale);
}

/** From the lowest of the experts' own scores to the highest. Empty where they agree. */
export function scoreRangeText(rating: PanelRating | undefined, scale: Scale): string {
  const ends = rating?.range?.map((end) => pointText(end, scale));
  return ends && ends[0] !== ends[1] ? ends.join(" to ") : "";
}

export function rpnText({ rpn }: LeafFigures): string {
  if (rpn === undefined) return "–";
  return rpn >= 10 && rpn < 1e6 ? rpn.toFixed(0) : figure(rpn);
}

/** Such as "High 60%, Medium 40%", the highest level first. */
export function levelBeliefsText(
  levels: readonly PriorityLevel[],
  beliefs: Record<string, number> | undefined,
): string {
  return levels
    .toReversed()
    .flatMap(({ id, name }) => {
      const share = lookUp(beliefs, id) ?? 0;
      return share > 1e-9 ? [`${name} ${percent(share)}`] : [];
    })
    .join(", ");
}

export interface ShownRange {
  ends: [number, number];
  /** True of what missing answers could do, and false of unassigned belief. */
  isAnswerRange: boolean;
}

/** What missing answers could do to the index, or failing that, what unassigned belief could. */
export function leadingRange(estimate: Estimate & LeafFigures): ShownRange | undefined {
  const { answerRange, indexRange, unassigned } = estimate;
  if (answerRange && answerRange[1] - answerRange[0] > 1e-9)
    return { ends: answerRange, isAnswerRange: true };
  return unassigned > 0 ? { ends: indexRange, isAnswerRange: false } : undefined;
}

export function endsText(ends: readonly number[], outcome: Scale): string {
  return ends.map((end) => indexText(end, outcome)).join(" to ");
}

/** The widest that the index could become, whether by missing answers or by unassigned belief. */
export function outerRange({ indexRange, answerRange }: Estimate & LeafFigures): [number, number] {
  const ends = [...indexRange, ...(answerRange ?? [])];
  return [Math.min(...ends), Math.max(...ends)];
}

/** Such as "the worst Severity, “Catastrophic”". */
export function worstSeverityText(model: RatingModel): string {
  const severity = severityOf(model);
  return severity ? `the worst ${severity.name}, “${worstTerm(severity).name}”` : "";
}

/** A few words for each caution about an item. */
export function flagsOf({ estimate, severeInside }: ItemRow): string[] {
  return [
    estimate.severe && SEVERE_FLAG,
    severeInside > 0 && `${SEVERE_FLAG}: ${severeInside} inside`,
    estimate.restsOnIgnorance && "Rank rests on ignorance",
    estimate.beyondExperts && `Index ${estimate.beyondExperts} every expert's`,
  ].filter((flag) => typeof flag === "string");
}

const WHY_BEYOND =
  "Evidential reasoning strengthens a grade on which experts agree, so the panel can be surer of it than any one of them.";
const WHY_IGNORANCE = "What the experts did not know could move it past other items.";

function severeSentence({ ratings }: ItemResult, model: RatingModel): string {
  const severity = severityOf(model);
  const share = severity && lookUp(lookUp(ratings, severity.id)?.beliefs, worstTerm(severity).id);
  return `The panel puts ${percent(share ?? 0)} belief in ${worstSeverityText(model)}. Review it whatever its rank.`;
}

function rangeSentence(estimate: ItemResult, outcome: Scale): string | undefined {
  const range = leadingRange(estimate);
  if (!range) return undefined;
  const ends = endsText(range.ends, outcome);
  return range.isAnswerRange
    ? `Some answers are unknown or missing. Once given, they could put the index anywhere from ${ends}.`
    : `${percent(estimate.unassigned)} of belief is unassigned, which leaves the index anywhere from ${ends}.`;
}

function beyondSentence(estimate: ItemResult, outcome: Scale): string {
  const own = Object.values(estimate.byExpert ?? {}).map(({ index }) => index);
  const ends = new Set([Math.min(...own), Math.max(...own)].map((end) => indexText(end, outcome)));
  return `The panel's index is ${estimate.beyondExperts} every expert's own (${[...ends].join(" to ")}). ${WHY_BEYOND}`;
}

/** What qualifies one item's figures. It needs the experts' own estimates of that item. */
export function itemRemarks({ estimate, assessed }: ItemRow, model: RatingModel): string[] {
  const { outcome, loss } = model;
  return [
    estimate.severe && severeSentence(estimate, model),
    assessed && rangeSentence(estimate, outcome),
    estimate.restsOnIgnorance && `Its rank rests on ignorance. ${WHY_IGNORANCE}`,
    estimate.beyondExperts && beyondSentence(estimate, outcome),
    estimate.loss !== undefined &&
      `On average, the panel's answers put its loss at ${figure(estimate.loss)} ${loss?.unit}.`,
  ].filter((remark) => typeof remark === "string");
}

/** Each holds from its value of W up. */
const AGREEMENT_WORDS = [
  { from: 0.9, words: "agree very closely" },
  { from: 0.7, words: "largely agree" },
  { from: 0.5, words: "partly agree" },
  { from: 0, words: "agree little" },
];

/** Undefined where Kendall's W cannot be worked out. */
export function concordanceInWords(concordance: Concordance | undefined): string | undefined {
  if (!concordance || concordance.w === null) return undefined;
  const { w, experts, items } = concordance;
  const shown = w.toFixed(2);
  const words = AGREEMENT_WORDS.find(({ from }) => Number(shown) >= from)?.words;
  return `The ${experts} experts ${words} on the order of the ${count(items, "item")} that they all rated. Kendall's W is ${shown}, where 1 is the very same order and 0 is no agreement.`;
}

function lossInWords(ranked: readonly ItemRow[], { loss }: RatingModel): string | undefined {
  const losses = ranked.flatMap(({ estimate }) => estimate.loss ?? []);
  if (!loss || losses.length === 0) return undefined;
  return `Loss is what an item is expected to cost on average, in ${loss.unit}. Unlike the index, it adds up: ${figure(sum(losses))} ${loss.unit} over the ${count(losses.length, "assessed item")}.`;
}

/** A sentence on each kind of figure or flag that the ranking holds, and on no other. */
export function rankingNotes(
  { model, result }: Solved<RatingModel>,
  ranked: readonly ItemRow[],
): string[] {
  const estimates = ranked.map(({ estimate }) => estimate);
  const ranges = ranked.map(({ assessed, estimate }) =>
    assessed ? leadingRange(estimate) : undefined,
  );
  const hasOpen = estimates.some(({ ratings = {} }) =>
    Object.values(ratings).some(({ open }) => open),
  );
  const beyond = estimates.filter(({ beyondExperts }) => beyondExperts).length;
  const order = model.priority
    ? "Items are ranked by priority, and within a level by the index."
    : "Items are ranked by the index.";
  const product = hasRpn(model)
    ? ", and the risk priority number (RPN) is the scores multiplied together"
    : "";
  return [
    concordanceInWords(result.concordance),
    lossInWords(ranked, model),
    estimates.some(({ rpn }) => rpn !== undefined) &&
      `A score is the weighted mean of the panel's answers${product}. ${order}`,
    hasOpen &&
      `A score of “?” means that nobody knew.${model.priority || model.loss ? " Priority and loss then assume the worst." : ""}`,
    estimates.some(({ severe }) => severe) &&
      `“${SEVERE_FLAG}” flags at least ${percent(SEVERE_BELIEF)} belief in ${worstSeverityText(model)}. Review such an item whatever its rank.`,
    ranges.some((range) => range?.isAnswerRange) &&
      "An answer range is where the index could end up once the unknown and missing answers are given, from all at their mildest to all at their worst.",
    estimates.some(({ restsOnIgnorance }) => restsOnIgnorance) &&
      "Where a rank rests on ignorance, what the experts did not know could move the item past others.",
    beyond > 0 &&
      `For ${count(beyond, "item")}, the panel's index lies above or below every expert's own. ${WHY_BEYOND}`,
  ].filter((note) => typeof note === "string");
}
