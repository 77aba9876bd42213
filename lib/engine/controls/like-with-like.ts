import { at } from "../core/vector";
import type { Member } from "../panel/panel";
import { type Answer, isRealAnswer } from "../questions/answer";
import { lookUp } from "../validation/fields";
import { withKey } from "./keys";
import type { PartBasis } from "./result";
import type { PartAnswers } from "./risk";

export interface AnswerPair {
  basis: PartBasis;
  /** The very object that holds the present answers, if all who answered also re-rated. */
  before: PartAnswers;
  after: PartAnswers;
  /** The positions of the counted experts whose answers enter either side. */
  voices: number[];
  /** Some question has a value after, but none before from those who count. */
  lacksBefore: boolean;
}

const NO_ANSWERS: Member["answers"] = { get: () => undefined };

export function isRated({ reRated, typed }: PartBasis): boolean {
  return reRated > 0 || typed;
}

/** One part's answers before and after a control. `keys` are those of the part's questions. */
export function likeWithLike(
  control: string,
  keys: readonly string[],
  present: PartAnswers,
  expertWeights: readonly number[],
): AnswerPair {
  const { given, panel } = present;
  const rows = new Map(
    keys.map((key) => {
      const supposedKey = withKey(control, key);
      const row = {
        known: lookUp(given, key),
        typed: lookUp(given, supposedKey),
        own: panel.map(({ answers }) => answers.get(key)),
        supposed: panel.map(({ answers }, expert) => {
          const answer = answers.get(supposedKey);
          return at(expertWeights, expert) > 0 && isRealAnswer(answer) ? answer : undefined;
        }),
      };
      return [key, row] as const;
    }),
  );
  const table = [...rows.values()];
  const counted = expertWeights.flatMap((weight, expert) => (weight > 0 ? [expert] : []));
  const raters = counted.filter((expert) => table.some(({ own }) => isRealAnswer(own[expert])));
  const reRaters = new Set(
    counted.filter((expert) => table.some(({ supposed }) => supposed[expert])),
  );
  const counts = (expert: number): boolean => reRaters.size === 0 || reRaters.has(expert);
  const basis = {
    rated: raters.length,
    reRated: reRaters.size,
    typed: table.some(({ typed }) => typed),
  };

  const knownAfter: Record<string, Answer> = {};
  for (const [key, { known, typed, supposed }] of rows) {
    const stays = typed ?? (supposed.some(Boolean) ? undefined : known);
    if (stays) knownAfter[key] = stays;
  }
  const answerAfter = (expert: number, key: string): Answer | undefined => {
    const row = rows.get(key);
    // A known value that others re-rated stands as the answer of those who did not.
    const standIn = lookUp(knownAfter, key) ? undefined : row?.known;
    return row?.supposed[expert] ?? standIn ?? row?.own[expert];
  };
  const leavesOut = counted.some(
    (expert) => !counts(expert) && table.some(({ own }) => own[expert]),
  );
  const panelBefore = panel.map((member, expert) =>
    counts(expert) ? member : { id: member.id, name: member.name, answers: NO_ANSWERS },
  );
  const panelAfter = panel.map(({ id, name }, expert) => ({
    id,
    name,
    answers: counts(expert) ? { get: (key: string) => answerAfter(expert, key) } : NO_ANSWERS,
  }));
  const voices = reRaters.size > 0 ? [...reRaters] : raters;
  const lacksBefore = table.some(
    ({ known, typed, own, supposed }) =>
      (typed || supposed.some(Boolean)) &&
      !known &&
      !voices.some((expert) => isRealAnswer(own[expert])),
  );
  return {
    basis,
    before: leavesOut ? { given, panel: panelBefore } : present,
    after: isRated(basis) ? { given: knownAfter, panel: panelAfter } : present,
    voices,
    lacksBefore,
  };
}
