import type { Problem } from "../validation/problem";
import type { Answer } from "./answer";
import { checkAnswer } from "./check-answer";
import { questionLabel, type Section } from "./questionnaire";

/** `everything` gives the questionnaire as it would be with nothing known. */
export function checkGiven(
  given: Record<string, Answer> | undefined,
  everything: () => Section[],
  whyUnknown = (_key: string): string => "Unknown question: the model has nothing under this key.",
): Problem[] {
  const entries = Object.entries(given ?? {});
  if (entries.length === 0) return [];
  const places = new Map(
    everything().flatMap((section) =>
      section.questions.map((question) => [question.key, { section, question }] as const),
    ),
  );
  return entries.flatMap(([key, answer]) => {
    const place = places.get(key);
    if (!place) return [{ path: [key], message: whyUnknown(key) }];
    const messages =
      answer.form === "abstain" ? ["Data cannot abstain."] : checkAnswer(place.question, answer);
    return messages.map((message) => ({
      path: [key],
      about: `${place.section.title}: ${questionLabel(place.section, place.question)}`,
      message,
    }));
  });
}
