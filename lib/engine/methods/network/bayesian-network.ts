import type { Ranker } from "../../analysis/ranker";
import { at, byId } from "../../core/vector";
import { missesOne, nearestSum } from "../../fuzzy/row-sum";
import type { Corners } from "../../fuzzy/shape";
import { assemblePanel, type Member } from "../../panel/panel";
import { shapeOf } from "../../questions/spread";
import { lookUp } from "../../validation/fields";
import { chancePool, wordsOf } from "../shared/chances";
import type { Method, ProgressHooks } from "../shared/method";
import { type ResultBase, type Warning, weighPanel } from "../shared/result";
import type { StudyOf } from "../shared/study";
import { checkNetwork } from "./check";
import { eliminator } from "./eliminate";
import { askedStates, entryKey, familiesOf, type NetworkModel, rowsOf } from "./model";
import { cutAt, rescale, toNetwork, toTarget } from "./network";
import { EFFORT, type Posterior, posteriorOf, shareOf } from "./posterior";
import { queryRisk } from "./query-risk";
import { networkQuestionnaire } from "./questionnaire";
import { namedQueries, rowLabel } from "./wording";

export interface NetworkResult extends ResultBase {
  method: "bayesian-network";
  /** Every probability as it was used, by question key. */
  inputs: Record<string, Corners>;
  queries: Record<string, Posterior>;
}

/** Returns the function that pools every table under the given weights of the experts. */
export function inputPool(
  study: StudyOf<NetworkModel>,
): (weights: readonly number[]) => Pick<NetworkResult, "inputs" | "warnings"> {
  const { model } = study;
  const panel = assemblePanel(study);
  const missesInRow = ({ answers }: Member, keys: string[]): boolean => {
    const shapes = keys
      .map((key) => shapeOf(lookUp(model.given, key) ?? answers.get(key), wordsOf(model)))
      .filter((shape) => shape !== undefined);
    return (
      keys.some((key) => answers.get(key)) &&
      shapes.length === keys.length &&
      missesOne(nearestSum(shapes))
    );
  };
  const tables = familiesOf(model).map((family) => ({
    family,
    rows: rowsOf(family).map((states) => {
      const keys = askedStates(family.node).map((state) => entryKey(family.node.id, state, states));
      return { states, keys, pools: keys.map((key) => chancePool(model, panel, key)) };
    }),
  }));
  return (weights) => {
    const inputs: Record<string, Corners> = {};
    const warnings: Warning[] = [];
    for (const { family, rows } of tables) {
      const { id: item, name } = family.node;
      let lacking = 0;
      for (const { states, keys, pools } of rows) {
        const pooled = pools.map((pool) => pool(weights));
        const shapes = pooled.map(({ probability }) => probability);
        lacking += pooled.filter(({ source }) => source === "none").length;
        const total = shapes.length > 1 ? nearestSum(shapes) : 1;
        if (missesOne(total)) {
          const row = states.length > 0 ? ` (${rowLabel(family.parents, states)})` : "";
          const message = `${name}${row}: the most likely probabilities add up to ${Number((100 * total).toPrecision(6))}%, and were rescaled.`;
          warnings.push({ code: "rescaled-row", item, message });
          for (const { id: expert, name: who } of panel.filter(
            (member, position) => weights[position] && missesInRow(member, keys),
          ))
            warnings.push({
              code: "rescaled-row",
              item,
              expert,
              message: `${name}${row}: those of ${who} do not add up to 100%.`,
            });
        }
        for (const [state, shape] of (total === 1 ? shapes : rescale(shapes)).entries())
          inputs[at(keys, state)] = shape;
      }
      const which =
        lacking === 1
          ? "one of its probabilities, so it counts"
          : `${lacking} of its probabilities, so they count`;
      if (lacking > 0)
        warnings.push({
          code: "no-probability",
          item,
          message: `${name}: nobody gave ${which} as anything from 0 to 1.`,
        });
    }
    return { inputs, warnings };
  };
}

function synthesiseNetwork(
  study: StudyOf<NetworkModel>,
  { onProgress = () => {} }: ProgressHooks,
): NetworkResult {
  const { model } = study;
  const { weights, heading } = weighPanel(study);
  const { inputs, warnings } = inputPool(study)(weights);
  const network = toNetwork(model, inputs);
  const queries = model.queries.map((query, done) => {
    const report = (share: number): void => onProgress((done + share) / model.queries.length);
    report(0);
    return posteriorOf(network, toTarget(model, query), EFFORT, report);
  });
  return {
    method: "bayesian-network",
    ...heading,
    inputs,
    queries: byId(model.queries, queries),
    warnings,
  };
}

/**
 * Gives each query's most likely value, which is what pages set side by side under other weights.
 */
function networkRanker(study: StudyOf<NetworkModel>): Ranker {
  const { model } = study;
  const pool = inputPool(study);
  return {
    items: namedQueries(model),
    groups: [],
    alternatives: () => ({}),
    weightsFor: (experts) => ({ experts, groups: [] }),
    assess({ experts }) {
      const network = toNetwork(model, pool(experts).inputs);
      const { middle } = cutAt(network, 1);
      return model.queries.map((query) => {
        const target = toTarget(model, query);
        const index = shareOf(eliminator(network, target)(middle), target.state);
        return { index, range: [index ?? 0, index ?? 1] };
      });
    },
  };
}

export const bayesianNetwork: Method<NetworkModel, NetworkResult> = {
  check: checkNetwork,
  questionnaire: networkQuestionnaire,
  parts: ({ nodes }) => nodes.map(({ id, name }) => ({ id, name })),
  poolsShapes: true,
  synthesise: synthesiseNetwork,
  ranker: networkRanker,
  risk: queryRisk,
};
