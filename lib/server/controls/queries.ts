import { controlSchema } from "@/lib/engine/controls/model";
import { familyOf, partSections } from "@/lib/engine/methods/methods";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import type { ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import { lookUp } from "@/lib/engine/validation/fields";
import { familyFor } from "@/lib/methods/registry";
import { accept } from "@/lib/server/platform/refusal";
import { findResult } from "@/lib/server/results/queries";
import type { StudyAccess } from "@/lib/server/studies/access";

/** A part's questions, for typing their residual values beside the present ones. */
export interface PartQuestions {
  id: string;
  questions: { question: ScaledQuestion; present: string | null }[];
}

/** Parts that the draft lacks have no questions. */
export async function questionsAbout(access: StudyAccess, ids: string[]): Promise<PartQuestions[]> {
  const { model } = access.study;
  const { register } = familyFor(model);
  const parts = partSections(model);
  const stored = await findResult(access);
  const solved = stored && familyOf(stored.model) === familyOf(model) ? stored : undefined;
  return [...new Set(accept(controlSchema.shape.affects, ids))].map((id) => ({
    id,
    questions: (parts.get(id)?.questions ?? []).map((question) => {
      const known = lookUp(model.given, question.key);
      const pooled = solved && register.presentValue(solved, id, question);
      return { question, present: known ? writeAnswerCell(known, question) : (pooled ?? null) };
    }),
  }));
}
