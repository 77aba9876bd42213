import { posix } from "node:path";
import { importGraph } from "./import-graph.js";
import {
  BROWSER_CODE,
  CATALOGUE_CODE,
  EXPERT_CODE,
  FORBIDDEN,
  LAYERS,
  MAY_NAME_A_FAMILY,
  METHOD_ROOTS,
  NOT_A_FAMILY,
  SERVER_CODE,
} from "./layers.js";

/** @typedef {import("./import-graph.js").ImportGraph} ImportGraph */
/** @typedef {[from: string, to: string]} Edge */

const METHOD_NAME = /"(belief-links|belief-rules|mamdani|fault-tree|bayesian-network)"/;

/** @type {(path: string, folder: string) => boolean} */
const isIn = (path, folder) =>
  path === folder || path.startsWith(folder.endsWith(":") ? folder : `${folder}/`);

/** @type {(path: string, folders: string[]) => boolean} */
const isInAny = (path, folders) => folders.some((folder) => isIn(path, folder));

/** @type {(path: string) => string | undefined} */
const layerOf = (path) =>
  LAYERS.filter((layer) => isIn(path, layer)).sort((one, other) => other.length - one.length)[0];

/**
 * Every import of one of the project's files by another.
 * @param {ImportGraph} graph
 * @returns {Edge[]}
 */
function edgesOf(graph) {
  return [...graph].flatMap(([file, imports]) =>
    imports
      .filter(({ target }) => graph.has(target))
      .map(({ target }) => /** @type {Edge} */ ([file, target])),
  );
}

/** @type {(graph: ImportGraph) => string[]} */
function checkOrder(graph) {
  const strays = [...graph.keys()].filter((file) => !layerOf(file));
  const upward = edgesOf(graph).flatMap(([from, to]) => {
    const forbidden = FORBIDDEN.find((rule) => isIn(from, rule.from) && isIn(to, rule.to));
    if (forbidden) return [`${from} imports ${to}, but ${forbidden.reason}.`];
    const isUpward = LAYERS.indexOf(layerOf(to) ?? "") < LAYERS.indexOf(layerOf(from) ?? "");
    return isUpward ? [`${from} imports ${to}, which is in a layer above it.`] : [];
  });
  return [...strays.map((file) => `${file} is in no layer.`), ...upward];
}

/**
 * Circles among groups of files, each with one import for every step.
 * @param {Edge[]} edges
 * @param {(edge: Edge) => Edge} groupsOf The groups that an import leads from and to.
 * @returns {string[]}
 */
function findCircles(edges, groupsOf) {
  /** @type {Map<string, Map<string, Edge>>} */
  const next = new Map();
  for (const edge of edges) {
    const [from, to] = groupsOf(edge);
    if (from !== to) next.set(from, (next.get(from) ?? new Map()).set(to, edge));
  }
  /** @type {string[]} */
  const circles = [];
  const finished = new Set();
  /** @type {(path: string[], steps: Edge[]) => void} */
  const visit = (path, steps) => {
    const group = path.at(-1) ?? "";
    if (finished.has(group)) return;
    for (const [target, edge] of next.get(group) ?? []) {
      const start = path.indexOf(target);
      if (start < 0) {
        visit([...path, target], [...steps, edge]);
        continue;
      }
      const imports = [...steps.slice(start), edge].map(
        ([from, to]) => `\n    ${from} imports ${to}`,
      );
      circles.push(`A circle through ${path.slice(start).join(", ")}:${imports.join("")}`);
    }
    finished.add(group);
  };
  for (const group of next.keys()) visit([group], []);
  return circles;
}

/**
 * The files or folders, side by side in one folder, that hold the two ends of an import.
 * @type {(edge: Edge) => Edge}
 */
function siblingsOf([from, to]) {
  // db lies between lib's layers, so it counts as one of them.
  const fromParts = from.replace(/^db/, "lib/db").split("/");
  const toParts = to.replace(/^db/, "lib/db").split("/");
  const depth = 1 + fromParts.findIndex((part, position) => part !== toParts[position]);
  return [fromParts.slice(0, depth).join("/"), toParts.slice(0, depth).join("/")];
}

/** @type {(graph: ImportGraph) => string[]} */
function checkCircles(graph) {
  // Next decides where a route's files lie, so only its files are held to this, not its folders.
  const edges = edgesOf(graph);
  const belowApp = edges.filter(([from]) => !isIn(from, "app"));
  const circles = [
    ...findCircles(edges, (edge) => edge),
    ...findCircles(belowApp, ([from, to]) => [posix.dirname(from), posix.dirname(to)]),
    ...findCircles(belowApp, siblingsOf),
  ];
  return [...new Set(circles)];
}

/**
 * Types aside, nothing that `sources` import may lead to `banned`.
 * @param {ImportGraph} graph
 * @param {string[]} sources
 * @param {string[]} banned
 * @param {string} reason What is true of the sources.
 * @returns {string[]}
 */
function checkReach(graph, sources, banned, reason) {
  /** The file that first led to each. */
  const reachedFrom = new Map(
    [...graph.keys()].filter((file) => isInAny(file, sources)).map((file) => [file, file]),
  );
  const faults = [];
  for (const [file, origin] of reachedFrom) {
    for (const { target, isType } of graph.get(file) ?? []) {
      if (isType || reachedFrom.has(target)) continue;
      if (isInAny(target, banned))
        faults.push(`${origin} ${reason}, but ${file} imports ${target}.`);
      else reachedFrom.set(target, origin);
    }
  }
  return faults;
}

/** @type {(path: string) => string | undefined} */
function familyOf(path) {
  const root = METHOD_ROOTS.find((folder) => isIn(path, folder));
  const [folder, ...rest] = root ? path.slice(root.length + 1).split("/") : [];
  return rest.length > 0 && folder !== NOT_A_FAMILY ? folder : undefined;
}

/** @type {(graph: ImportGraph, sources: Map<string, string>) => string[]} */
function checkFamilies(graph, sources) {
  /** @type {(file: string) => boolean} */
  const isRegistry = (file) => MAY_NAME_A_FAMILY.includes(file);
  const imports = edgesOf(graph)
    .filter(([from, to]) => familyOf(to) && familyOf(to) !== familyOf(from) && !isRegistry(from))
    .map(
      ([from, to]) => `${from} imports ${to}. Ask the registry, or move it to "${NOT_A_FAMILY}".`,
    );
  const names = [...sources]
    .filter(([file, text]) => !familyOf(file) && !isRegistry(file) && METHOD_NAME.test(text))
    .map(([file]) => `${file} names a method. Ask the registry.`);
  return [...imports, ...names];
}

/**
 * Each way in which the code departs from scripts/layers.js.
 * @param {Map<string, string>} sources Each file's text, by its path from the root.
 * @returns {string[]}
 */
export function findLayerFaults(sources) {
  const graph = importGraph(sources);
  return [
    ...checkOrder(graph),
    ...checkCircles(graph),
    ...checkReach(graph, BROWSER_CODE, SERVER_CODE, "may run in a browser"),
    ...checkReach(graph, EXPERT_CODE, CATALOGUE_CODE, "must load one language alone"),
    ...checkFamilies(graph, sources),
  ];
}
