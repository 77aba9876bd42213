import type { Answer } from "../questions/answer";
import type { Study } from "../study/study-file";
import { at, normalise } from "../vector";

export interface Member {
  id: string;
  /** The expert's share of the panel; the shares sum to 1. */
  weight: number;
  answers: Map<string, Answer>;
}

/** Every expert with their scaled weight and their answers. An abstention is left out, like no answer. */
export function assemblePanel({ experts, answers }: Pick<Study, "experts" | "answers">): Member[] {
  const weights = normalise(experts.map(({ weight }) => weight));
  const members = experts.map(({ id }, position) => ({
    id,
    weight: at(weights, position),
    answers: new Map<string, Answer>(),
  }));
  const answersOf = new Map(members.map((member) => [member.id, member.answers]));
  for (const { expert, question, answer } of answers) {
    if (answer.form !== "abstain") answersOf.get(expert)?.set(question, answer);
  }
  return members;
}
