import { checkModel } from "@/lib/engine/methods/methods";
import { checkWeighting } from "@/lib/engine/panel/weighting";
import { checkAnswer } from "@/lib/engine/questions/check-answer";
import { questionsByKey } from "@/lib/engine/questions/questionnaire";
import { RESULT_FORMAT, RESULT_VERSION, verifyResult } from "@/lib/engine/study/verify";
import { parse } from "@/lib/engine/validation/parse";
import { type Checked, type Problem, repeatedIds, within } from "@/lib/engine/validation/problem";
import { allSections } from "@/lib/rounds/sections";
import { sha256 } from "@/lib/sha256";
import { type Archive, archiveSchema } from "./format";

function checkRound(round: Archive["rounds"][number], experts: ReadonlySet<string>, isLast: boolean): Problem[] {
  const faults = [
    ...within(["model"], checkModel(round.model)),
    ...checkWeighting({ method: "typed", seeds: round.seeds }),
  ];
  if (faults.length > 0) return faults;
  const questions = questionsByKey(allSections(round));
  const stranger = (expert: string): Problem[] =>
    experts.has(expert) ? [] : [{ path: ["expert"], message: `Nobody on the panel has the id "${expert}".` }];
  const responses = round.responses.flatMap(({ expert, answers }, position) =>
    within(
      ["responses", position],
      [
        ...stranger(expert),
        ...within(["answers"], repeatedIds(answers.map(({ question }) => ({ id: question })))),
        ...answers.flatMap(({ question: key, answer }, place) => {
          const question = questions.get(key);
          const messages = !answer
            ? []
            : question
              ? checkAnswer(question, answer)
              : ["The round asks nothing under this key."];
          return messages.map((message) => ({ path: ["answers", place], about: key, message }));
        }),
      ],
    ),
  );
  return [
    ...(round.closedAt || isLast ? [] : [{ path: ["closedAt"], message: "Only the last round can be open." }]),
    ...within(["responses"], repeatedIds(round.responses.map(({ expert }) => ({ id: expert })))),
    ...responses,
    ...round.releasedReasons.flatMap(({ expert }, position) => within(["releasedReasons", position], stranger(expert))),
    ...within(
      ["releasedReasons"],
      repeatedIds(round.releasedReasons.map(({ expert, question }) => ({ id: `${expert} ${question}` }))),
    ),
    // A result is let in only if it still follows from its study file.
    ...round.results.flatMap((kept, position) =>
      within(["results", position], verifyResult({ ...kept, format: RESULT_FORMAT, version: RESULT_VERSION }, sha256)),
    ),
  ];
}

export function readArchive(input: unknown): Checked<Archive> {
  const parsed = parse(archiveSchema, input);
  if (!parsed.ok) return parsed;
  const { experts, rounds, weighting, decisions } = parsed.value;
  const ids = new Set(experts.map(({ id }) => id));
  const problems = [
    ...within(["experts"], repeatedIds(experts)),
    ...within(["weighting"], checkWeighting(weighting)),
    ...within(["decisions"], repeatedIds(decisions.map(({ item }) => ({ id: item })))),
    ...rounds.flatMap((round, position) =>
      within(["rounds", position], checkRound(round, ids, position === rounds.length - 1)),
    ),
  ];
  return problems.length > 0 ? { ok: false, problems } : parsed;
}
