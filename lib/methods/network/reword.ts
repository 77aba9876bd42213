import { type NetworkModel, type NetworkNode, stateName } from "@/lib/engine/methods/network/model";
import { type Reword, rewordNamed, rewordTerms } from "@/lib/methods/shared/reword";

/** The catalogues word these. */
const YES_OR_NO = /^(yes|no)$/i;

function rewordNode(node: NetworkNode, reword: Reword): NetworkNode {
  const named = rewordNamed(node, reword, { label: "Node" });
  const stateNames = node.states.map((state) => {
    const name = stateName(node, state);
    return [
      state,
      YES_OR_NO.test(name) ? name : reword(name, { label: `State of “${node.name}”` }),
    ];
  });
  const phrases = Object.entries(node.phrases ?? {}).map(([state, phrase]) => [
    state,
    reword(phrase, { label: `“${node.name}” within a question` }),
  ]);
  return {
    ...named,
    stateNames: Object.fromEntries(stateNames),
    phrases: Object.fromEntries(phrases),
  };
}

export function rewordNetwork(model: NetworkModel, reword: Reword): NetworkModel {
  return {
    ...model,
    words: model.words && rewordTerms(model.words, reword),
    nodes: model.nodes.map((node) => rewordNode(node, reword)),
  };
}
