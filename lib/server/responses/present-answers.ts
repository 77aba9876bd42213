import { presentKey } from "@/lib/engine/controls/keys";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { Feedback } from "@/lib/engine/review/feedback";
import type { ExpertView, PresentAnswer } from "@/lib/shared/expert-protocol";

/**
 * What each question that supposes a control starts from: the known value, or else the reader's
 * own answer, in this round or in their feedback. Undefined where no section supposes one.
 */
export function presentAnswers(
  sections: readonly Section[],
  own: Feedback,
  entries: ExpertView["entries"] = {},
): ExpertView["present"] {
  const supposed = sections.filter(({ supposing }) => supposing);
  if (supposed.length === 0) return undefined;
  const present: Record<string, PresentAnswer> = {};
  for (const { questions, knownNow } of supposed) {
    for (const { key } of questions) {
      const question = presentKey(key);
      const known = knownNow?.[key];
      present[key] = known
        ? { question, answer: known, known: true }
        : { question, answer: entries[question]?.answer ?? own[question]?.earlier };
    }
  }
  return present;
}
