export interface Sorted<Node> {
  /** Each node after all that it depends on. */
  order: Node[];
  /** The first cycle met, from a node round to itself. */
  cycle?: Node[];
}

/** Depth first, without recursion: a chain may be thousands long. */
export function sortGraph<Node>(
  roots: Iterable<Node>,
  dependencies: (node: Node) => readonly Node[],
): Sorted<Node> {
  const sorted: Sorted<Node> = { order: [] };
  const finished = new Map<Node, boolean>();
  const path: { node: Node; waiting: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    if (finished.get(node) === false) {
      const nodes = sorted.cycle ? [] : path.map((step) => step.node);
      sorted.cycle ??= [...nodes.slice(nodes.indexOf(node)), node];
    }
    if (finished.has(node)) return;
    finished.set(node, false);
    path.push({ node, waiting: dependencies(node).values() });
  };
  for (const root of roots) {
    enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.waiting.next();
      if (!next.done) enter(next.value);
      else {
        finished.set(step.node, true);
        sorted.order.push(step.node);
        path.pop();
      }
    }
  }
  return sorted;
}
