import { isWithKey } from "../controls/keys";
import {
  allControlSections,
  type Model,
  questionnaire,
  salvageModel,
  whyNotAsked,
} from "../methods/methods";
import { type AnswerRow, answerRowSchema } from "../panel/records";
import type { Seed } from "../panel/weighting";
import { checkAnswer } from "../questions/check-answer";
import { questionsByKey } from "../questions/questionnaire";
import { parse } from "../validation/parse";
import type { Checked, Path, Problem } from "../validation/problem";
import { isPlainRow } from "./plain-row";

/**
 * Checks a study file's answers. With no model to go by, only what does not depend on one is
 * checked.
 */
export function readAnswers(
  input: unknown,
  asked: { model: Model; seeds?: Seed[] } | undefined,
  experts: ReadonlySet<unknown>,
): Checked<AnswerRow[]> {
  if (!Array.isArray(input))
    return { ok: false, problems: [{ path: [], message: "Must be a list." }] };
  const salvaged = asked && salvageModel(asked.model);
  const model = salvaged?.model ?? asked?.model;
  const supposed = model ? allControlSections(model) : [];
  const questions = model && questionsByKey([...questionnaire(model, asked?.seeds), ...supposed]);
  // Controls that ask nothing at all have a fault of their own, which says more.
  const areControlsBroken = supposed.length === 0 && Boolean(model?.controls?.length);
  const mightAsk = (key: string): boolean =>
    (areControlsBroken && isWithKey(key)) || Boolean(salvaged?.mightAsk(key));
  const numbered = new Map(
    [...(questions ?? [])].map(([key, question], number) => [key, { question, number }]),
  );
  const findEarlier = repeatFinder(experts, numbered.size);
  const rows: AnswerRow[] = [];
  const problems: Problem[] = [];
  const report = (position: number, path: Path, message: string): void => {
    const { expert, question: key } = input[position] ?? {};
    const about = [
      typeof expert === "string" && `expert ${expert}`,
      typeof key === "string" && key,
    ].filter(Boolean);
    problems.push({ path: [position, ...path], about: about.join(", "), message });
  };
  const readRow = (raw: unknown, position: number): AnswerRow | undefined => {
    const parsed = parse(answerRowSchema, raw);
    if (parsed.ok) return parsed.value;
    for (const { path, message } of parsed.problems) report(position, path, message);
    return undefined;
  };

  input.forEach((raw: { expert?: unknown; question?: unknown } | null, position) => {
    const { expert, question: key } = raw ?? {};
    const row = isPlainRow(raw) ? raw : readRow(raw, position);
    if (row) rows.push(row);
    if (typeof expert !== "string" || typeof key !== "string") return;
    if (!experts.has(expert))
      report(position, ["expert"], `Unknown expert: nobody on the panel has the id "${expert}".`);
    const found = numbered.get(key);
    if (asked && questions && !found && !mightAsk(key))
      report(position, ["question"], whyNotAsked(key, asked.model, questions));
    if (found && row)
      for (const message of checkAnswer(found.question, row.answer))
        report(position, ["answer"], message);

    const earlier = findEarlier(expert, key, found?.number, position);
    if (earlier !== undefined)
      report(
        position,
        [],
        `Two answers to one question: this expert already answered it at answers[${earlier}].`,
      );
  });
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: rows };
}

/**
 * `number` is the question's place in the questionnaire, and `position` the answer's in the file.
 */
type RepeatFinder = (
  expert: string,
  key: string,
  number: number | undefined,
  position: number,
) => number | undefined;

/**
 * Returns a function that notes each answer, and gives the position of the expert's earlier one to
 * the same question.
 */
function repeatFinder(experts: ReadonlySet<unknown>, questionCount: number): RepeatFinder {
  const firstSeen = new Map<string, { byNumber?: Int32Array; byKey: Map<string, number> }>();
  return (expert, key, number, position) => {
    let seen = firstSeen.get(expert);
    if (!seen) {
      // A faulty file can name a new expert in every row, so only the panel's get a place for each
      // question.
      seen = {
        byNumber: experts.has(expert) ? new Int32Array(questionCount).fill(-1) : undefined,
        byKey: new Map(),
      };
      firstSeen.set(expert, seen);
    }
    const earlier =
      number !== undefined && seen.byNumber ? seen.byNumber[number] : seen.byKey.get(key);
    if (earlier !== undefined && earlier >= 0) return earlier;
    if (number !== undefined && seen.byNumber) seen.byNumber[number] = position;
    else seen.byKey.set(key, position);
    return undefined;
  };
}
