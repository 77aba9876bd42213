import { agreedInUse } from "../../agreed/agreed-value";
import { at, byId, range } from "../../core/vector";
import { rankByIndex } from "../../evidence/rank";
import { type Corners, clipAt } from "../../fuzzy/shape";
import { assemblePanel, type Member } from "../../panel/panel";
import { chancePool, middleOf, type PooledChance } from "../shared/chances";
import type { ProgressHooks } from "../shared/method";
import { type Warning, weighPanel } from "../shared/result";
import type { StudyOf } from "../shared/study";
import { countSets, likeliestSets, minimalCutSets } from "./cut-sets";
import { birnbaum, buildDiagram, type Diagram, evaluate } from "./diagram";
import { eventKey, type TreeModel } from "./model";
import type { GateResult, Importance, TreeResult } from "./result";
import { assessRisk, countedScores, type SeverityScore, severityScores } from "./risk";
import { idsBelow } from "./structure";

const CUT_STEPS = 10;
const MAX_CUT_SETS = 100;

export function importanceOf(
  diagram: Diagram,
  top: string,
  chances: readonly number[],
): Importance[] {
  const root = diagram.roots.get(top) ?? 0;
  const values = evaluate(diagram, chances);
  const total = at(values, root);
  return birnbaum(diagram, root, chances, values).map((slope, event) => {
    if (total === 0)
      return { birnbaum: slope, criticality: null, achievementWorth: null, reductionWorth: null };
    const criticality = Math.min(1, (at(chances, event) * slope) / total);
    const achievementWorth = 1 + ((1 - at(chances, event)) * slope) / total;
    return {
      birnbaum: slope,
      criticality,
      achievementWorth,
      reductionWorth: criticality > 1 - 1e-12 ? null : 1 / (1 - criticality),
    };
  });
}

/**
 * A gate's probability rises with every event's, so each end of a cut comes from the same end of
 * the events' cuts.
 */
function gateResults(
  { gates }: TreeModel,
  diagram: Diagram,
  shapes: readonly Corners[],
): GateResult[] {
  const known = new Map<string, number[]>();
  const gatesAt = (chances: number[]): number[] => {
    const key = chances.join();
    if (!known.has(key)) {
      const values = evaluate(diagram, chances);
      known.set(
        key,
        gates.map(({ id }) => at(values, diagram.roots.get(id) ?? 0)),
      );
    }
    return known.get(key) ?? [];
  };
  const levels = range(CUT_STEPS + 1).map((step) => {
    const cuts = shapes.map((shape) => clipAt(shape, step / CUT_STEPS));
    return {
      low: gatesAt(cuts.map(([, low]) => low)),
      high: gatesAt(cuts.map(([, , high]) => high)),
    };
  });
  const points = gatesAt(shapes.map(middleOf));
  return gates.map((_, gate) => {
    const cuts = levels.map(({ low, high }): [number, number] => [at(low, gate), at(high, gate)]);
    const [a, d] = at(cuts, 0);
    const [b, c] = at(cuts, CUT_STEPS);
    return { probability: [a, b, c, d], point: at(points, gate), cuts };
  });
}

function warningsFor(
  model: TreeModel,
  pooled: readonly PooledChance[],
  unruled: readonly SeverityScore[][],
  panel: readonly Member[],
): Warning[] {
  const connected = idsBelow(model, model.top);
  const loose = model.events.filter(({ id }) => !connected.has(id)).map(({ name }) => name);
  const names = `${loose.slice(0, 5).join(", ")}${loose.length > 5 ? ` and ${loose.length - 5} more` : ""}`;
  return [
    ...model.events.flatMap(({ id, name }, event): Warning[] => [
      ...(at(pooled, event).source === "none"
        ? [
            {
              code: "no-probability" as const,
              item: id,
              message: `${name}: nobody gave its probability, so it counts as anything from 0 to 1.`,
            },
          ]
        : []),
      ...at(unruled, event).map(({ expert = -1, worst, total }) => ({
        code: "missing-severity-rule" as const,
        item: id,
        expert: panel[expert]?.id,
        message: `${name}: no severity rule covers the ratings by ${panel[expert]?.name ?? "the data"} (worst ${worst}, total ${total}), so they are left out.`,
      })),
    ]),
    ...(loose.length > 0
      ? [
          {
            code: "unconnected-events" as const,
            message: `These events do not lead to the top: ${names}.`,
          },
        ]
      : []),
  ];
}

export function synthesiseTree(
  study: StudyOf<TreeModel>,
  { onProgress = () => {} }: ProgressHooks,
): TreeResult {
  const { model } = study;
  const { events, risk, top } = model;
  const panel = assemblePanel(study);
  const { weights, heading } = weighPanel(study);
  const agreed = new Set(agreedInUse(study).map(({ question }) => question));
  const pooled = events.map(({ id }): PooledChance => {
    const chance = chancePool(model, panel, eventKey(id))(weights);
    return agreed.has(eventKey(id)) ? { ...chance, source: "agreed" } : chance;
  });
  const shapes = pooled.map(({ probability }) => probability);
  const middles = shapes.map(middleOf);

  const diagram = buildDiagram(model, (share) => onProgress(0.6 * share));
  onProgress(0.6);
  const family = minimalCutSets(diagram, diagram.roots.get(top) ?? 0);
  onProgress(0.85);
  const count = countSets(family);
  const cutSets = likeliestSets(
    family,
    diagram.events.map((event) => at(middles, event)),
    MAX_CUT_SETS,
  ).map((variables) => {
    const members = variables
      .map((variable) => at(diagram.events, variable))
      .sort((one, other) => one - other);
    return {
      events: members.map((event) => at(events, event).id),
      probability: members.reduce((product, event) => product * at(middles, event), 1),
    };
  });

  const importance = importanceOf(diagram, top, middles);
  const ranks = rankByIndex(importance.map(({ criticality }) => criticality));
  const severities = events.map(({ id }) =>
    risk ? countedScores(severityScores(model, risk, id, panel), weights) : [],
  );
  const risks = risk
    ? shapes.map((shape, event) => assessRisk(risk, shape, at(severities, event), weights))
    : [];
  const riskRanks = rankByIndex(risks.map(({ index }) => index));
  return {
    method: "fault-tree",
    ...heading,
    gates: byId(model.gates, gateResults(model, diagram, shapes)),
    events: byId(
      events,
      pooled.map((own, event) => ({
        ...own,
        ...at(importance, event),
        rank: ranks[event] ?? null,
        ...(risk && { risk: { ...at(risks, event), rank: riskRanks[event] ?? null } }),
      })),
    ),
    cutSetCount: Math.min(Number.MAX_VALUE, Number(count)),
    cutSetDigits: String(count),
    cutSets,
    warnings: warningsFor(
      model,
      pooled,
      severities.map((own) => own.filter(({ memberships }) => !memberships)),
      panel,
    ),
  };
}
