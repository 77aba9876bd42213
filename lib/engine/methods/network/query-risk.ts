import type { Appraisal } from "../../controls/model";
import type { ControlWarning } from "../../controls/result";
import type { JointRisk, RiskRequest } from "../../controls/risk";
import { at } from "../../core/vector";
import { nearestSum } from "../../fuzzy/row-sum";
import type { Member } from "../../panel/panel";
import type { Problem } from "../../validation/problem";
import { chanceMeasure } from "../shared/chance-risk";
import { chancePool } from "../shared/chances";
import type { StudyOf } from "../shared/study";
import { planElimination } from "./eliminate";
import { askedStates, entryKey, type Family, familiesOf, type NetworkModel, rowsOf } from "./model";
import { cutAt, rescale, toNetwork, toTarget, wholeRow } from "./network";
import { shareOf } from "./posterior";
import { queryName } from "./wording";

export function checkAppraisedQuery({ query }: Appraisal, { queries }: NetworkModel): Problem[] {
  if (query === undefined || queries.some(({ id }) => id === query)) return [];
  const advice =
    queries.length > 0
      ? `Choose one of ${queries.map(({ id }) => id).join(", ")}.`
      : "Add one to the model.";
  return [{ path: ["query"], message: `No query has the id "${query}". ${advice}` }];
}

function queryWarnings({ model, appraisal }: StudyOf<NetworkModel>): ControlWarning[] {
  const [first, second] = model.queries;
  if (!first) {
    const message = "Controls are appraised on a query, and the network has none. Add one.";
    return [{ code: "no-query", message }];
  }
  if (!second || appraisal?.query !== undefined) return [];
  const message = `The appraisal names no query, so the risk is the first: “${queryName(model, first)}”.`;
  return [{ code: "first-query-used", message }];
}

function rowKeys(family: Family): string[][] {
  const { node } = family;
  return rowsOf(family).map((row) =>
    askedStates(node).map((state) => entryKey(node.id, state, row)),
  );
}

/** Returns the function that gives a node's table, with each entry at the middle of its core. */
function tablePool(
  model: NetworkModel,
  panel: readonly Member[],
  family: Family,
): (weights: readonly number[]) => Float64Array {
  const pools = rowKeys(family).map((keys) => keys.map((key) => chancePool(model, panel, key)));
  return (weights) => {
    const rows = pools.map((row) => {
      const shapes = row.map((pool) => pool(weights).probability);
      return wholeRow(shapes.length === 1 || nearestSum(shapes) === 1 ? shapes : rescale(shapes));
    });
    return at(cutAt([{ states: family.node.states.length, parents: [], rows }], 1).middle, 0);
  };
}

/** The most likely value of the appraisal's query, or else of the first. */
export function queryRisk(
  study: StudyOf<NetworkModel>,
  { parts, panelWith }: RiskRequest,
): JointRisk {
  const { model, appraisal } = study;
  const families = familiesOf(model);
  const panel = panelWith(families.flatMap(rowKeys).flat());
  const pools = families.map((family) => tablePool(model, panel, family));
  const positionOf = (part: string): number => model.nodes.findIndex(({ id }) => id === part);
  const positions = parts.map(positionOf);
  const query = model.queries.find(({ id }) => id === appraisal?.query) ?? model.queries[0];
  const target = query && toTarget(model, query);
  const plan = target && planElimination(toNetwork(model, {}), target);

  return {
    ...chanceMeasure(appraisal),
    query: query?.id,
    warnings: queryWarnings(study),
    rises: false,
    work: plan?.work ?? 0,
    readPart(id, { given, panel: members }) {
      const pool = tablePool({ ...model, given }, members, at(families, positionOf(id)));
      return (weights) => ({ values: pool(weights) });
    },
    under(weights) {
      if (!target || !plan) return () => null;
      const tables: ArrayLike<number>[] = pools.map((pool) => pool(weights));
      return (states) => {
        for (const [part, position] of positions.entries())
          tables[position] = at(states, part).values;
        return shareOf(plan.joint(tables), target.state);
      };
    },
  };
}
