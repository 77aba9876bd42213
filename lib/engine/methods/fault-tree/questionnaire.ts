import type { Scale } from "../../fuzzy/scale";
import type { Item } from "../../items/item";
import { ENGLISH } from "../../language/english";
import type { QuestionWording } from "../../language/wording";
import type {
  ChanceQuestion,
  ChanceSection,
  SeverityQuestion,
} from "../../questions/questionnaire";
import { lookUp, type Named } from "../../validation/fields";
import { wordsOf } from "../shared/chances";
import { eventKey, severityKey, type TreeModel } from "./model";
import type { Risk } from "./risk-model";

function firstGates({ gates }: TreeModel): Map<string, Named> {
  return new Map(
    gates
      .toReversed()
      .flatMap(({ id, name, inputs }) => inputs.map((input) => [input, { id, name }] as const)),
  );
}

/** Each event, under the first gate that it feeds. */
export function treeParts(model: TreeModel): Item[] {
  const gateOf = firstGates(model);
  const gates = new Set(model.events.flatMap(({ id }) => gateOf.get(id)?.id ?? []));
  return [
    ...model.gates.filter(({ id }) => gates.has(id)).map(({ id, name }) => ({ id, name })),
    ...model.events.map(({ id, name }) => ({ id, name, parent: gateOf.get(id)?.id })),
  ];
}

function severityScales({ categories, ratings }: Risk, t: QuestionWording): Scale[] {
  const terms = ratings.map((rating, place) => ({
    ...rating,
    shape: [place + 1, place + 1, place + 1],
  }));
  return categories.map(({ id, name, description }) => ({
    id,
    name: t("asking.severity", { category: name }),
    description: description || t("asking.howBad"),
    min: 0.5,
    max: ratings.length + 0.5,
    terms,
  }));
}

export function treeQuestionnaire(model: TreeModel, t: QuestionWording = ENGLISH): ChanceSection[] {
  const { axis = "log", period = "day", given } = model;
  const description = t("asking.howLikelyIn", { period });
  const scale = { ...wordsOf(model, t), name: t("asking.probability"), description };
  const scales = model.risk ? severityScales(model.risk, t) : [];
  const gateOf = firstGates(model);
  const sections = model.events.map(({ id, name, description: about }): ChanceSection => {
    const questions: (ChanceQuestion | SeverityQuestion)[] = [
      { kind: "chance", key: eventKey(id), scale, axis, period },
      ...scales.map((own) => ({
        kind: "severity" as const,
        key: severityKey(id, own.id),
        scale: own,
      })),
    ];
    const gate = gateOf.get(id);
    return {
      kind: "chance",
      key: `event/${id}`,
      item: id,
      title: name,
      description: about,
      known: [],
      trail: [...(gate ? [gate] : []), { id, name }],
      questions: questions.filter(({ key }) => !lookUp(given, key)),
    };
  });
  return sections.filter(({ questions }) => questions.length > 0);
}
