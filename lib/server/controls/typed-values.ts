import type { Control } from "@/lib/engine/controls/model";
import type { PartSections } from "@/lib/engine/controls/sections";
import { readAnswerCell } from "@/lib/engine/notation/answer-cell";
import { usableResiduals } from "@/lib/methods/shared/register/overlay";
import type { Residual } from "@/lib/methods/shared/register/residuals";
import { Refusal } from "@/lib/server/platform/refusal";

/** The control's stored values that still fit it, changed by what was typed. */
export function readTypedValues(
  control: Control,
  parts: PartSections,
  stored: readonly Residual[],
  typed: Record<string, string> = {},
): Residual[] {
  const kept = usableResiduals(stored, [control], parts);
  const answers = new Map(kept.map(({ key, answer }) => [key, answer]));
  const unread = new Map(Object.entries(typed));
  for (const { title, questions } of control.affects.flatMap((id) => parts.get(id) ?? [])) {
    for (const question of questions) {
      const text = unread.get(question.key);
      if (text === undefined) continue;
      unread.delete(question.key);
      const place = `${title}: ${question.scale.name}`;
      const reading = readAnswerCell(text, question);
      if (!reading.ok) throw new Refusal(`${place}: ${reading.message}`);
      if (reading.answer?.form === "abstain")
        throw new Refusal(`${place}: Type a value, or leave it empty.`);
      if (reading.answer) answers.set(question.key, reading.answer);
      else answers.delete(question.key);
    }
  }
  for (const [key, text] of unread) {
    if (text.trim())
      throw new Refusal(
        `The residual value “${text}” is for ${key}, which is no question about what this control affects. The model may have changed meanwhile.`,
      );
  }
  return [...answers].map(([key, answer]) => ({ control: control.id, key, answer }));
}
