import { ENGLISH } from "../language/english";
import type { Answer } from "./answer";
import { answerFaults } from "./answer-faults";
import type { Question } from "./questionnaire";

/** `answerFaults` in English. */
export function checkAnswer(question: Question, answer: Answer): string[] {
  return answerFaults(question, answer, ENGLISH);
}
