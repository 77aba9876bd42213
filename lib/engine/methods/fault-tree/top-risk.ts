import type { LeafState } from "../../controls/result";
import type { JointRisk, RiskRequest } from "../../controls/risk";
import { at } from "../../core/vector";
import { chanceMeasure } from "../shared/chance-risk";
import { chancePool, middleOf } from "../shared/chances";
import type { StudyOf } from "../shared/study";
import { buildDiagram, type Diagram, evaluate } from "./diagram";
import { eventKey, type TreeModel } from "./model";
import { TRUE } from "./node-table";
import { assessRisk, countedScores, severityScores } from "./risk";

/** The nodes under `root` whose probability depends on a changing variable, the lowest first. */
function movingNodes({ table }: Diagram, root: number, changes: Uint8Array): Int32Array {
  const { variable, low, high } = table;
  const isReached = new Uint8Array(table.size);
  isReached[root] = 1;
  for (let node = root; node > TRUE; node--) {
    if (!isReached[node]) continue;
    isReached[at(low, node)] = 1;
    isReached[at(high, node)] = 1;
  }
  const moves = new Uint8Array(table.size);
  const nodes: number[] = [];
  for (let node = TRUE + 1; node <= root; node++) {
    if (!isReached[node]) continue;
    if (!changes[at(variable, node)] && !moves[at(low, node)] && !moves[at(high, node)]) continue;
    moves[node] = 1;
    nodes.push(node);
  }
  return Int32Array.from(nodes);
}

/** The top's probability, with every event at the middle of its core. */
export function topRisk(study: StudyOf<TreeModel>, { parts, panelWith }: RiskRequest): JointRisk {
  const { model } = study;
  const keys = model.events.map(({ id }) => eventKey(id));
  const panel = panelWith(keys);
  const pools = keys.map((key) => chancePool(model, panel, key));
  const diagram = buildDiagram(model);
  const { variable, low, high } = diagram.table;
  const root = diagram.roots.get(model.top) ?? 0;
  const variables = Int32Array.from(parts, (id) => at(variable, diagram.roots.get(id) ?? 0));
  const changes = new Uint8Array(diagram.events.length);
  for (const changing of variables) changes[changing] = 1;
  const nodes = movingNodes(diagram, root, changes);

  return {
    ...chanceMeasure(study.appraisal),
    warnings: [],
    rises: true,
    work: 2 * (nodes.length + parts.length),
    readPart(id, { given, panel: members }) {
      const supposed = { ...model, given };
      const pool = chancePool(supposed, members, eventKey(id));
      return (weights) => {
        const { probability } = pool(weights);
        const values = [middleOf(probability)];
        const { risk } = model;
        if (!risk) return { values };
        const leaf = (): LeafState => {
          const scores = countedScores(severityScores(supposed, risk, id, members), weights);
          const { index, band, severity } = assessRisk(risk, probability, scores, weights);
          return { index, band, severity };
        };
        return { values, leaf };
      };
    },
    under(weights) {
      const chances = pools.map((pool) => middleOf(pool(weights).probability));
      const values = evaluate(diagram, chances);
      const byVariable = Float64Array.from(diagram.events, (event) => at(chances, event));
      // A search for the best set comes here a million times, hence the plain loops.
      return (states) => {
        for (let part = 0; part < variables.length; part++)
          byVariable[variables[part] ?? 0] = states[part]?.values[0] ?? 0;
        for (let place = 0; place < nodes.length; place++) {
          const node = nodes[place] ?? 0;
          const chance = byVariable[variable[node] ?? 0] ?? 0;
          values[node] =
            chance * (values[high[node] ?? 0] ?? 0) + (1 - chance) * (values[low[node] ?? 0] ?? 0);
        }
        return values[root] ?? 0;
      };
    },
  };
}
