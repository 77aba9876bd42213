import { LIMITS } from "../../core/limits";
import { ENGLISH } from "../../language/english";
import type { QuestionWording } from "../../language/wording";
import type { ChanceQuestion, ChanceSection } from "../../questions/questionnaire";
import { lookUp } from "../../validation/fields";
import { wordsOf } from "../shared/chances";
import {
  askedStates,
  entryCount,
  entryKey,
  type Family,
  familiesOf,
  type NetworkModel,
  rowsOf,
} from "./model";
import { askingSentence, rowLabel, stateInWords } from "./wording";

function stateIf(state: string, condition: string, t: QuestionWording): string {
  return condition ? t("asking.stateIf", { state, condition }) : state;
}

/** Every probability in a node's table that is not a complement, row by row. */
export function tableQuestions(
  model: NetworkModel,
  family: Family,
  t: QuestionWording = ENGLISH,
): ChanceQuestion[] {
  const { node, parents } = family;
  const words = wordsOf(model, t);
  const states = askedStates(node);
  return rowsOf(family).flatMap((row, position) =>
    states.map((state): ChanceQuestion => {
      const condition = rowLabel(parents, row, t);
      const name =
        states.length > 1
          ? stateIf(stateInWords(node, state, t), condition, t)
          : condition || t("asking.probability");
      return {
        kind: "chance",
        key: entryKey(node.id, state, row),
        axis: model.axis ?? "linear",
        scale: { ...words, name, description: askingSentence(node, state, parents, row, t) },
        ...(states.length > 1 && { row: position }),
      };
    }),
  );
}

export function networkQuestionnaire(
  model: NetworkModel,
  t: QuestionWording = ENGLISH,
): ChanceSection[] {
  if (entryCount(model) > LIMITS.tableEntries) return [];
  return familiesOf(model).flatMap((family): ChanceSection[] => {
    const { id, name, description } = family.node;
    const all = tableQuestions(model, family, t);
    const questions = all.filter(({ key }) => !lookUp(model.given, key));
    const known = all.flatMap(({ key, scale, row }) => {
      const answer = lookUp(model.given, key);
      return answer ? [{ key, name: scale.name, row, answer }] : [];
    });
    return questions.length > 0
      ? [
          {
            kind: "chance",
            key: `node/${id}`,
            item: id,
            title: name,
            description,
            trail: [{ id, name }],
            questions,
            known,
          },
        ]
      : [];
  });
}
