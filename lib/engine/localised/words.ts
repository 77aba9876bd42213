import { at, sum } from "../core/vector";
import type { Scale, Term } from "../fuzzy/scale";
import { toCorners } from "../fuzzy/shape";
import type { Wording } from "../language/wording";
import { isCircle, type Triad } from "../pairwise/coach";
import { type Answer, isShape, type ShapeAnswer } from "../questions/answer";
import {
  byQuestionKind,
  type ChanceQuestion,
  pairOf,
  type Question,
  type QuestionTable,
  type ScaledQuestion,
  type Section,
} from "../questions/questionnaire";
import { spread } from "../questions/spread";
import type { Named } from "../validation/fields";
import { chancePointsInWords } from "./chance-words";
import { tidy } from "./number";

function times(ratio: number, t: Wording): string {
  return `${t.number(Number(ratio.toPrecision(3)))}×`;
}

function span(low: string, high: string, t: Wording): string {
  return t("notation.span", { low, high });
}

export function comparisonInWords(
  first: string,
  second: string,
  ratio: number,
  t: Wording,
): string {
  if (ratio === 1) return t("notation.matterEqually", { first, second });
  const strength = ratio > 1 ? ratio : 1 / ratio;
  return t("notation.mattersMore", {
    more: ratio > 1 ? first : second,
    // The nearest of Saaty's steps 2 to 9.
    step: `s${Math.max(2, Math.round(strength))}`,
    times: times(strength, t),
  });
}

export function triadInWords(triad: Triad, names: readonly Named[], t: Wording): string {
  const { entries, firstToSecond, secondToThird, firstToThird } = triad;
  const [first = "", second = "", third = ""] = entries.map((entry) => at(names, entry).name);
  if (isCircle(triad)) return t("notation.circle", { first, second, third });
  const relate = (one: string, other: string, ratio: number): string => {
    if (ratio === 1) return t("notation.level", { one, other });
    return ratio > 1
      ? t("notation.above", { one, other, times: times(ratio, t) })
      : t("notation.above", { one: other, other: one, times: times(1 / ratio, t) });
  };
  return t("notation.triad", {
    first: relate(first, second, firstToSecond),
    second: relate(second, third, secondToThird),
    implied: relate(first, third, firstToSecond * secondToThird),
    third: relate(first, third, firstToThird),
  });
}

function pointsInWords({ form, points }: ShapeAnswer, t: Wording): string {
  const [low = "", second = "", third = ""] = points.map(t.number);
  const high = t.number(at(points, points.length - 1));
  if (low === high) return t("notation.exactly", { value: low });
  if (form === "interval") return t("notation.anywhere", { low, high });
  const likely = form === "triangle" ? second : span(second, third, t);
  return t("notation.mostLikely", { likely, low, high });
}

/** The terms that a shape matches at least two thirds as well as its best. */
function mainTermsInWords(answer: ShapeAnswer, scale: Scale, t: Wording): string {
  const shares = spread(answer, scale);
  const best = Math.max(...shares);
  const main = scale.terms
    .filter((_, term) => at(shares, term) >= (best * 2) / 3)
    .sort((one, other) => at(one.shape, 1) - at(other.shape, 1))
    .map(({ name }) => name);
  const [lowest = ""] = main;
  const terms = main.length > 1 ? span(lowest, at(main, main.length - 1), t) : lowest;
  const hasOthers = shares.filter((share) => share > 0).length > main.length;
  return hasOthers ? t("notation.mainly", { terms }) : terms;
}

function quantilesInWords(points: number[], t: Wording): string {
  const [low = "", middle = "", high = ""] = points.map(t.number);
  return t("notation.quantiles", { low, middle, high });
}

function withSureness(
  answer: string,
  { confidence = 1 }: { confidence?: number },
  t: Wording,
): string {
  if (confidence >= 1) return answer;
  return t("notation.sure", { answer, percent: t.number(tidy(confidence * 100)) });
}

function nonAnswerInWords({ form }: Answer, t: Wording): string {
  return t(form === "abstain" ? "notation.abstain" : "notation.unknown");
}

export function ratingInWords(answer: Answer, scale: Scale, t: Wording): string {
  if (answer.form === "unknown" || answer.form === "abstain") return nonAnswerInWords(answer, t);
  if (answer.form === "ratio") return times(answer.ratio, t);
  if (answer.form === "quantiles") return quantilesInWords(answer.points, t);
  if (answer.form === "beliefs") {
    const shares = spread(answer, scale);
    const rest = Number(((1 - sum(shares)) * 100).toFixed(6));
    const parts = scale.terms.flatMap(({ name }, term) =>
      at(shares, term) > 0 ? [`${t.number(tidy(at(shares, term) * 100))}% ${name}`] : [],
    );
    if (rest > 0) parts.push(t("notation.leftOpen", { percent: t.number(rest) }));
    return parts.join(", ");
  }
  if (answer.form === "term") {
    const name = scale.terms.find(({ id }) => id === answer.term)?.name ?? answer.term;
    return withSureness(name, answer, t);
  }
  const said = pointsInWords(answer, t);
  const meaning = mainTermsInWords(answer, scale, t);
  return withSureness(t("notation.explained", { said, meaning }), answer, t);
}

function chanceInWords(answer: Answer, { scale, period }: ChanceQuestion, t: Wording): string {
  if (!isShape(answer) && answer.form !== "term") return ratingInWords(answer, scale, t);
  const word = scale.terms.find(({ id }) => answer.form === "term" && id === answer.term);
  const points = isShape(answer) ? answer.points : (word?.shape ?? [0, 1]);
  const meaning = chancePointsInWords(points, period, t);
  const words = word ? t("notation.explained", { said: word.name, meaning }) : meaning;
  return withSureness(words, answer, t);
}

/** The section is left out only for questions on a scale, whose words do not need it. */
const IN_WORDS: QuestionTable<[Answer, Wording, Section?], string> = {
  rate: ({ scale }, answer, t) => ratingInWords(answer, scale, t),
  compare: (question, answer, t, section) => {
    if (answer.form !== "ratio" || !section) return nonAnswerInWords(answer, t);
    const [first, second] = pairOf(question, section);
    return comparisonInWords(first.name, second.name, answer.ratio, t);
  },
  chance: (question, answer, t) => chanceInWords(answer, question, t),
  severity: ({ scale }, answer, t) => ratingInWords(answer, scale, t),
  seed: (_, answer, t) =>
    answer.form === "quantiles" ? quantilesInWords(answer.points, t) : nonAnswerInWords(answer, t),
};

export function scaledInWords(answer: Answer, question: ScaledQuestion, t: Wording): string {
  return byQuestionKind(IN_WORDS, question, answer, t);
}

export function answerInWords(
  section: Section,
  question: Question,
  answer: Answer,
  t: Wording,
): string {
  return byQuestionKind(IN_WORDS, question, answer, t, section);
}

/** Where a term lies on its scale, for people who do not read membership functions. */
export function termInWords({ shape }: Term, t: Wording): string {
  const [a, b, c, d] = toCorners(shape);
  const values = {
    core: b === c ? t.number(b) : span(t.number(b), t.number(c), t),
    low: t.number(a),
    high: t.number(d),
  };
  if (a < b) return t(d > c ? "notation.typicallyBoth" : "notation.typicallyDown", values);
  return t(d > c ? "notation.typicallyUp" : "notation.typically", values);
}
