import { leaveOneOut, type Ranking } from "../../analysis/ranker";
import type { AnalysisBase } from "../../controls/result";
import { at, byId } from "../../core/vector";
import { weighPanel } from "../shared/result";
import type { StudyOf } from "../shared/study";
import { bayesianNetwork, inputPool } from "./bayesian-network";
import { familiesOf, type NetworkModel, rowsOf } from "./model";
import { type Network, toNetwork, toTarget } from "./network";
import { influencesOn } from "./sensitivity";
import { queryName, rowLabel } from "./wording";

/** One row of a node's table, and how much of a posterior's width it causes. */
export interface Influence {
  node: string;
  /** The parents' states. */
  row: string[];
  name: string;
  share: number;
  exact: boolean;
}

export interface NetworkAnalysis extends AnalysisBase {
  summary: string;
  /** By query, those that cause most first. */
  influences: Record<string, Influence[]>;
  /** Each query's most likely value without each expert. */
  leaveOneOut: Record<string, Ranking>;
}

const MAX_LISTED = 20;

export function namedInfluences(
  model: NetworkModel,
  network: Network,
  query: Parameters<typeof toTarget>[1],
  onProgress?: (share: number) => void,
): Influence[] {
  const families = familiesOf(model);
  return influencesOn(network, toTarget(model, query), onProgress)
    .slice(0, MAX_LISTED)
    .map(({ variable, row: position, share, exact }) => {
      const family = at(families, variable);
      const row = at(rowsOf(family), position);
      const name = `${family.node.name}${row.length > 0 ? `, if ${rowLabel(family.parents, row)}` : ""}`;
      return { node: family.node.id, row, name, share, exact };
    });
}

export function analyseNetwork(
  study: StudyOf<NetworkModel>,
  onProgress: (share: number) => void = () => {},
): NetworkAnalysis {
  const { model } = study;
  const { queries } = model;
  const { weights } = weighPanel(study);
  const network = toNetwork(model, inputPool(study)(weights).inputs);
  const influences = queries.map((query, done) =>
    namedInfluences(model, network, query, (share) => onProgress((done + share) / queries.length)),
  );
  return {
    summary: summarise(model, influences[0]?.[0]),
    influences: byId(queries, influences),
    leaveOneOut: leaveOneOut(bayesianNetwork.ranker(study), study.experts, weights),
  };
}

/** `widest` is the greatest influence on the model's first query. */
function summarise(model: NetworkModel, widest: Influence | undefined): string {
  const [query] = model.queries;
  if (!query) return "The model has no queries to analyse.";
  if (!widest) return `No input widens “${queryName(model, query)}”.`;
  return `The input that most widens “${queryName(model, query)}” is “${widest.name}”, with ${Math.round(100 * widest.share)}% of its width.`;
}
