import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { type Reword, rewordChoices, rewordNamed, rewordTerms } from "@/lib/methods/shared/reword";

export function rewordTree(model: TreeModel, reword: Reword): TreeModel {
  const { words, risk, gates, events } = model;
  return {
    ...model,
    words: words && rewordTerms(words, reword),
    risk: risk && {
      ...risk,
      categories: rewordChoices(risk.categories, reword, "Category of harm"),
      ratings: rewordChoices(risk.ratings, reword, "Word for severity"),
    },
    gates: gates.map((gate) => ({ ...gate, name: reword(gate.name, { label: "Gate" }) })),
    events: events.map((event) => rewordNamed(event, reword, { label: "Event" })),
  };
}
