import type { AnswerLookup } from "../questions/answer";
import {
  byQuestionKind,
  type QuestionTable,
  type ScaledQuestion,
  type Section,
} from "../questions/questionnaire";
import { centreOf, deviationOf, disagreementOf, placeOf } from "./statistics";

const MAX_RATIO = 9;

function scaledPlace(question: ScaledQuestion, answerTo: AnswerLookup): number | undefined {
  const centre = centreOf(answerTo(question.key), question.scale);
  return centre === undefined ? undefined : placeOf(centre, question);
}

/** Where an expert's answer lies along its question's axis, from 0 to 1. */
const PLACES: QuestionTable<[AnswerLookup], number | undefined> = {
  rate: scaledPlace,
  chance: scaledPlace,
  severity: scaledPlace,
  // The axis is logarithmic, from 1/9 to 9.
  compare: ({ key }, answerTo) => {
    const answer = answerTo(key);
    if (answer?.form !== "ratio") return undefined;
    return (1 + Math.log(answer.ratio) / Math.log(MAX_RATIO)) / 2;
  },
  // It has a true value, so there is nothing to argue out.
  seed: () => undefined,
};

/** The measure of `agreementByItem`, for any kind of section. */
export function disagreementIn(
  section: Section,
  panel: readonly AnswerLookup[],
): number | undefined {
  return disagreementOf(
    section.questions.map((question) =>
      deviationOf(panel.flatMap((answerTo) => byQuestionKind(PLACES, question, answerTo) ?? [])),
    ),
  );
}
