import type { Answer } from "../questions/answer";
import type { Study } from "../study/study-file";

export interface Member {
  id: string;
  name: string;
  answers: Map<string, Answer>;
}

/** Every expert with their answers, in the study's order. An abstention is left out, like no answer. */
export function assemblePanel({ experts, answers }: Pick<Study, "experts" | "answers">): Member[] {
  const members = experts.map(({ id, name }) => ({ id, name, answers: new Map<string, Answer>() }));
  const answersOf = new Map(members.map((member) => [member.id, member.answers]));
  for (const { expert, question, answer } of answers) {
    if (answer.form !== "abstain") answersOf.get(expert)?.set(question, answer);
  }
  return members;
}
