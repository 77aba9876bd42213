import { at } from "../../core/vector";
import { ENGLISH } from "../../language/english";
import type { QuestionWording } from "../../language/wording";
import { lookUp, type Named } from "../../validation/fields";
import { type NetworkModel, type NetworkNode, type Query, stateName } from "./model";

const YES_OR_NO = new Map<string, "asking.happens" | "asking.doesNotHappen">([
  ["yes", "asking.happens"],
  ["true", "asking.happens"],
  ["no", "asking.doesNotHappen"],
  ["false", "asking.doesNotHappen"],
]);

/** A node starts with the states yes and no, which are our words and not the facilitator's. */
export function stateInWords(node: NetworkNode, state: string, t: QuestionWording): string {
  const name = stateName(node, state);
  const word = name.toLowerCase();
  if (word !== "yes" && word !== "no") return name;
  const translated = t(`asking.${word}`);
  return translated === word ? name : translated;
}

export function stateLabel(node: NetworkNode, state: string, t: QuestionWording = ENGLISH): string {
  return `${node.name}: ${stateInWords(node, state, t)}`;
}

export function rowLabel(
  parents: readonly NetworkNode[],
  states: readonly string[],
  t: QuestionWording = ENGLISH,
): string {
  return parents.map((parent, position) => stateLabel(parent, at(states, position), t)).join(" · ");
}

export function phraseOf(node: NetworkNode, state: string, t: QuestionWording = ENGLISH): string {
  const name = stateName(node, state);
  const key = YES_OR_NO.get(name.toLowerCase()) ?? "asking.isInState";
  return lookUp(node.phrases, state) ?? t(key, { node: node.name, state: name });
}

export function askingSentence(
  node: NetworkNode,
  state: string,
  parents: readonly NetworkNode[],
  states: readonly string[],
  t: QuestionWording = ENGLISH,
): string {
  const conditions = t.list(
    parents.map((parent, position) => phraseOf(parent, at(states, position), t)),
  );
  const outcome = phraseOf(node, state, t);
  return t(conditions ? "asking.howLikelyGiven" : "asking.howLikely", { conditions, outcome });
}

/**
 * Such as "Human error: yes, given Injury: yes". Evidence is named in the nodes' order, whatever
 * its own.
 */
export function queryName(
  { nodes }: Pick<NetworkModel, "nodes">,
  { node, state, evidence }: Omit<Query, "id">,
): string {
  const asked = nodes.find(({ id }) => id === node);
  const observed = nodes.flatMap((other) => {
    const seen = lookUp(evidence, other.id);
    return seen ? [stateLabel(other, seen)] : [];
  });
  return `${asked ? stateLabel(asked, state) : node}${observed.length > 0 ? `, given ${ENGLISH.list(observed)}` : ""}`;
}

export function namedQueries(model: NetworkModel): Named[] {
  return model.queries.map((query) => ({ id: query.id, name: queryName(model, query) }));
}

/** Such as "Given that the ferry is late, the probability that there is a storm". */
export function querySubject(
  { nodes }: Pick<NetworkModel, "nodes">,
  { node, state, evidence }: Omit<Query, "id">,
): string {
  const observed = nodes.flatMap((other) => {
    const seen = lookUp(evidence, other.id);
    return seen ? [phraseOf(other, seen)] : [];
  });
  const asked = nodes.filter(({ id }) => id === node).map((own) => phraseOf(own, state));
  return `${observed.length > 0 ? `Given that ${ENGLISH.list(observed)}, the` : "The"} probability that ${asked}`;
}
