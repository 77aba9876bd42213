import type { PartSections } from "@/lib/engine/controls/sections";
import type { ScaledQuestion } from "@/lib/engine/questions/questionnaire";

/** By key, the questions of those parts that exist. */
export function questionsOfParts(
  parts: PartSections,
  ids: Iterable<string>,
): Map<string, ScaledQuestion> {
  const questions = new Map<string, ScaledQuestion>();
  for (const id of ids) {
    for (const question of parts.get(id)?.questions ?? []) questions.set(question.key, question);
  }
  return questions;
}
