import { type Answer, isRealAnswer } from "../questions/answer";
import { checkAnswer } from "../questions/check-answer";
import type { Question } from "../questions/questionnaire";
import type { Problem } from "../validation/problem";
import type { AgreedValue } from "./agreed-value";

export function agreedFaults(question: Question, answer: Answer): string[] {
  if (question.kind === "seed")
    return ["A calibration question tests each expert alone, so it takes no agreed value."];
  if (!isRealAnswer(answer))
    return ["An agreed value must be a value. If the panel does not know, leave it to the votes."];
  return checkAnswer(question, answer);
}

/** `whyUnknown` explains a key that is not among the questions. */
export function checkAgreed(
  agreed: readonly Pick<AgreedValue, "question" | "answer">[],
  questions: ReadonlyMap<string, Question>,
  whyUnknown: (key: string) => string,
): Problem[] {
  const firstSeen = new Map<string, number>();
  return agreed.flatMap(({ question: key, answer }, position) => {
    const problem = (field: string, message: string): Problem => ({
      path: [position, field],
      about: key,
      message,
    });
    const earlier = firstSeen.get(key);
    if (earlier !== undefined)
      return [problem("question", `It already has an agreed value, at agreed[${earlier}].`)];
    firstSeen.set(key, position);
    const question = questions.get(key);
    if (!question) return [problem("question", whyUnknown(key))];
    return agreedFaults(question, answer).map((message) => problem("answer", message));
  });
}
