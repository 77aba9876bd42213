import type { ControlSet } from "@/lib/engine/controls/result";
import { along, ticks } from "@/lib/shared/charts/axis";
import type { Chart } from "@/lib/shared/charts/svg";
import { COLOURS, chart, element, MARGIN, text, WIDTH } from "@/lib/shared/charts/svg";
import { bestSetFor, type Spending } from "./best-set";
import { money, riskFigure, shortMoney } from "./units";

export const SPEND_TITLE = "Risk against spend";

/** Places are per cent of an axis, from its start. */
interface Spot {
  x: number;
  y: number;
}

interface Tick {
  place: number;
  label: string;
}

/** The geometry that the screen and the exported chart share. */
export interface SpendPlot {
  maxSpend: number;
  spendTicks: Tick[];
  riskTicks: Tick[];
  riskLabel: string;
  /** One for each set. */
  spots: Spot[];
  /** The corners of the line, which stays level until the next set can be paid for. */
  steps: Spot[];
  /** Where a budget stands on the line. */
  spotFor(budget: number): Spot;
}

/** Only where the sets do not all start from the whole panel's risk. */
export function plotNote({ frontier, risk }: Spending): string | undefined {
  const differs = frontier.sets.some(({ before }) => Math.abs(before - risk) > 1e-9 * risk);
  if (!differs) return undefined;
  return "The risk left by a set counts only the experts who re-rated its items. Those differ from set to set, so a greater reduction may not be a lower point.";
}

/** The first round value above this one. */
function roundedUp(value: number): number {
  if (value <= 0) return 1;
  const [, step = value] = ticks({ min: 0, max: value }, 20);
  return step * (Math.floor(value / step) + 1);
}

export function spendPlot(spending: Spending): SpendPlot {
  const { frontier, risk, units, chosen } = spending;
  const dearest = Math.max(frontier.sets.at(-1)?.cost ?? 0, chosen?.set.cost ?? 0);
  const spend = { min: 0, max: roundedUp(dearest) };
  const highest = frontier.sets.reduce((max, { after }) => Math.max(max, after), risk);
  const risks = { min: 0, max: roundedUp(highest) };
  const heightOf = ({ after }: ControlSet): number => along(risks, after);
  const spots = frontier.sets.map((set) => ({ x: along(spend, set.cost), y: heightOf(set) }));
  return {
    maxSpend: spend.max,
    spendTicks: ticks(spend, 5).map((value) => ({
      place: along(spend, value),
      label: shortMoney(value, units.currency),
    })),
    riskTicks: ticks(risks, 5).map((value) => ({
      place: along(risks, value),
      label: value >= 1e4 ? shortMoney(value, undefined) : riskFigure(value, { risk: "" }),
    })),
    riskLabel: `Risk left (${units.risk})`,
    spots,
    steps: spots.flatMap((spot, place) => [spot, { x: spots[place + 1]?.x ?? 100, y: spot.y }]),
    spotFor: (budget) => ({
      x: along(spend, Math.min(budget, spend.max)),
      y: heightOf(bestSetFor(spending, budget)),
    }),
  };
}

const LEFT = 80;
const RIGHT = WIDTH - 2 * MARGIN;
const TOP = 72;
const BOTTOM = 290;

export function spendChart(spending: Spending): Chart {
  const { chosen, units } = spending;
  const plot = spendPlot(spending);
  const xOf = (place: number): number => LEFT + ((RIGHT - LEFT) * place) / 100;
  const yOf = (place: number): number => BOTTOM - ((BOTTOM - TOP) * place) / 100;
  const small = { size: 11, fill: COLOURS.muted };
  const parts = [
    text(MARGIN, 50, plot.riskLabel, { ...small, room: WIDTH - 2 * MARGIN }),
    ...plot.riskTicks.flatMap(({ place, label }) => [
      element("path", { d: `M${LEFT} ${yOf(place)}H${RIGHT}`, stroke: COLOURS.line }),
      text(LEFT - 8, yOf(place) + 4, label, { ...small, anchor: "end" }),
    ]),
    ...plot.spendTicks.map(({ place, label }) =>
      text(xOf(place), BOTTOM + 18, label, { ...small, anchor: "middle" }),
    ),
    text(xOf(50), BOTTOM + 38, "Spend", { ...small, anchor: "middle" }),
    element("path", {
      d: `M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`,
      fill: "none",
      stroke: COLOURS.edge,
    }),
    element("polyline", {
      points: plot.steps.map(({ x, y }) => `${xOf(x).toFixed(1)},${yOf(y).toFixed(1)}`).join(" "),
      fill: "none",
      stroke: COLOURS.accent,
      "stroke-width": 2,
    }),
    ...plot.spots.map(({ x, y }) =>
      element("circle", { cx: xOf(x), cy: yOf(y), r: 3.5, fill: COLOURS.accent }),
    ),
  ];
  if (chosen) {
    const { x } = plot.spotFor(chosen.budget);
    const beyond = chosen.budget > plot.maxSpend ? ", beyond the axis" : "";
    parts.push(
      element("path", {
        d: `M${xOf(x)} ${TOP - 4}V${BOTTOM}`,
        stroke: COLOURS.ink,
        "stroke-dasharray": "4 3",
      }),
      text(xOf(x), TOP - 8, `Budget ${money(chosen.budget, units.currency)}${beyond}`, {
        size: 11,
        anchor: x > 50 ? "end" : undefined,
      }),
    );
  }
  return chart(SPEND_TITLE, BOTTOM + 50, parts);
}
