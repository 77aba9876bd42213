import { seededRandom } from "@/lib/engine/analysis/random";

/**
 * A made-up network by numbers, in which each node has up to `parents` of those before it, and each probability is a
 * triangle of the given half-width. With `chained`, every node leads to the last.
 */
export function randomNetwork({ seed, nodes, parents = 3, width = 0.05, states = () => 2, full = true }) {
  const random = seededRandom(seed);
  const network = [];
  for (let node = 0; node < nodes; node++) {
    const wanted = Math.min(node, full ? parents : 1 + Math.floor(random() * parents));
    // The node just before is always among them, so that no node drops out of a query on the last.
    const own = new Set(wanted > 0 ? [node - 1] : []);
    while (own.size < wanted) own.add(Math.floor(random() * node));
    const size = states(random);
    const rows = Array.from({ length: [...own].reduce((count, parent) => count * network[parent].states, 1) }, () => {
      const shares = Array.from({ length: size }, () => -Math.log(1 - random()));
      const total = shares.reduce((sum, share) => sum + share);
      const row = shares.map((share) => [
        Math.max(0, share / total - width),
        share / total,
        share / total,
        Math.min(1, share / total + width),
      ]);
      return size === 2 ? [row[0], row[0].map((corner) => 1 - corner).reverse()] : row;
    });
    network.push({ states: size, parents: [...own], rows });
  }
  return network;
}
