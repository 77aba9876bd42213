import { type Model, questionnaire } from "@/lib/engine/methods/methods";
import type { ItemSection, ScaledQuestion } from "@/lib/engine/questions/questionnaire";

/** By id, each part that a control can affect, with all its questions, known or not. */
export function partSections(model: Model): Map<string, ItemSection> {
  const parts = new Map<string, ItemSection>();
  for (const section of questionnaire({ ...model, given: undefined })) {
    if ("item" in section) parts.set(section.item, section);
  }
  return parts;
}

/** By key, the questions of those parts that exist. */
export function questionsOfParts(
  parts: ReadonlyMap<string, ItemSection>,
  ids: Iterable<string>,
): Map<string, ScaledQuestion> {
  const questions = new Map<string, ScaledQuestion>();
  for (const id of ids) {
    for (const question of parts.get(id)?.questions ?? []) questions.set(question.key, question);
  }
  return questions;
}
