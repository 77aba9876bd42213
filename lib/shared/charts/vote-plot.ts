import { at, range } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { type Corners, centroid, toCorners } from "@/lib/engine/fuzzy/shape";
import type { Wording } from "@/lib/engine/language/wording";
import { poolShapes } from "@/lib/engine/panel/pool";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import {
  byQuestionKind,
  pairOf,
  type Question,
  type QuestionTable,
  type ScaledQuestion,
  type Section,
} from "@/lib/engine/questions/questionnaire";
import { centreOf } from "@/lib/engine/review/statistics";
import { along, ticks } from "./axis";
import { askingAxis, cutsOf, outlineOf } from "./chance-axis";

// The geometry of a revealed vote. Every place is in per cent of the axis.

export interface Label {
  place: number;
  text: string;
}

export interface Mark {
  /** An SVG polygon's points, in a box of 100 by 100. */
  outline: string;
  centre: number;
}

export interface VoteAxis {
  ticks: Label[];
  /** Words along the axis, in order. The first and the last go at its ends. */
  words: Label[];
  /** Undefined for an answer with nothing to draw, such as "I don't know". */
  mark(answer: Answer): Mark | undefined;
}

/** In per cent of the narrowest axis that is drawn. */
const LETTER_WIDTH = 2;
const MAX_RATIO = 9;

function markOf(corners: Corners, centre: number, place: (value: number) => number): Mark {
  const points = outlineOf(cutsOf(corners)).map(
    ([x, height]) => `${place(x)},${100 - 96 * height}`,
  );
  return { outline: points.join(" "), centre: place(centre) };
}

function markOnScale(scale: Scale, place: (value: number) => number): VoteAxis["mark"] {
  return (answer) => {
    const corners = isRealAnswer(answer) ? poolShapes([{ answer, weight: 1 }], scale) : null;
    const centre = centreOf(answer, scale);
    return corners && centre !== undefined ? markOf(corners, centre, place) : undefined;
  };
}

/** The words at both ends, and those between them that there is room for. */
function wordsThatFit(words: readonly Label[]): Label[] {
  const first = at(words, 0);
  const last = at(words, words.length - 1);
  if (first === last) return [first];
  const widthOf = ({ text }: Label): number => (text.length + 1) * LETTER_WIDTH;
  const kept = [first];
  let taken = widthOf(first);
  for (const word of words.slice(1, -1)) {
    const half = widthOf(word) / 2;
    if (word.place - half < taken || word.place + half > 100 - widthOf(last)) continue;
    kept.push(word);
    taken = word.place + half;
  }
  return [...kept, last];
}

function scaleAxis({ scale }: ScaledQuestion, t: Wording): VoteAxis {
  const place = (value: number): number => along(scale, value);
  const words = scale.terms
    .map(({ name, shape }) => ({ text: name, place: place(centroid(toCorners(shape))) }))
    .sort((one, other) => one.place - other.place);
  return {
    ticks: ticks(scale, scale.max < 100 ? 10 : 5).map((tick) => ({
      place: place(tick),
      text: t.number(tick),
    })),
    words: wordsThatFit(words),
    mark: markOnScale(scale, place),
  };
}

/** Spans the answers alone, so that it gives no hint of the true value. */
function quantityAxis(points: number[], isLog: boolean, t: Wording): VoteAxis {
  const transform = isLog ? Math.log10 : (value: number): number => value;
  const values = points.map(transform);
  const low = values.length > 0 ? Math.min(...values) : 0;
  const high = values.length > 0 ? Math.max(...values) : 1;
  const margin = (high - low || Math.abs(high) || 1) / 20;
  const bounds = isLog
    ? { min: Math.floor(low - margin), max: Math.ceil(high + margin) }
    : { min: low - margin, max: high + margin };
  const decades = bounds.max - bounds.min;
  const step = Math.ceil(decades / 4);
  const marked = isLog
    ? range(Math.floor(decades / step) + 1).map((count) => Number(`1e${bounds.min + count * step}`))
    : ticks(bounds, 5);
  const place = (value: number): number => along(bounds, transform(value));
  return {
    ticks: marked.map((tick) => ({ place: place(tick), text: t.number(tick) })),
    words: [],
    mark(answer) {
      if (answer.form !== "quantiles") return undefined;
      const corners = toCorners(answer.points);
      return markOf(corners, corners[1], place);
    },
  };
}

const AXES: QuestionTable<[Section, Answer[], Wording], VoteAxis> = {
  rate: (question, _section, _answers, t) => scaleAxis(question, t),
  // Its numbers only put the words in order.
  severity: (question, _section, _answers, t) => ({ ...scaleAxis(question, t), ticks: [] }),
  chance: (question, _section, _answers, t) => {
    const axis = askingAxis(question.axis);
    return {
      ticks: axis.ticks.map(({ place, label }) => ({
        place,
        text: label.replace(".", t.decimalMark),
      })),
      words: [],
      mark: markOnScale(question.scale, axis.place),
    };
  },
  // The first of the pair is on the left, so an answer lies towards whichever matters more.
  compare: (question, section) => {
    const [first, second] = pairOf(question, section);
    const place = (ratio: number): number =>
      along({ min: -1, max: 1 }, -Math.log(ratio) / Math.log(MAX_RATIO));
    return {
      ticks: [9, 3, 1, 1 / 3, 1 / 9].map((ratio) => ({
        place: place(ratio),
        text: ratio === 1 ? "=" : `${Math.round(Math.max(ratio, 1 / ratio))}×`,
      })),
      words: [
        { place: 0, text: first.name },
        { place: 100, text: second.name },
      ],
      mark: (answer) =>
        answer.form === "ratio"
          ? markOf(toCorners([answer.ratio]), answer.ratio, place)
          : undefined,
    };
  },
  seed: ({ log }, _section, answers, t) =>
    quantityAxis(
      answers.flatMap((answer) => (answer.form === "quantiles" ? answer.points : [])),
      log,
      t,
    ),
};

/** An axis on which all these answers to a question can be drawn. */
export function voteAxis(
  section: Section,
  question: Question,
  answers: Answer[],
  t: Wording,
): VoteAxis {
  return byQuestionKind(AXES, question, section, answers, t);
}

export interface Cluster {
  place: number;
  count: number;
}

/** Joins the nearest centres until all are `gap` apart, so that each count can be read. */
export function clusterCentres(centres: readonly number[], gap: number): Cluster[] {
  const clusters = centres.toSorted((x, y) => x - y).map((place) => ({ place, count: 1 }));
  for (;;) {
    const gaps = clusters.slice(1).map(({ place }, left) => place - at(clusters, left).place);
    const least = Math.min(...gaps);
    if (least >= gap) return clusters;
    const left = gaps.indexOf(least);
    const one = at(clusters, left);
    const other = at(clusters, left + 1);
    const count = one.count + other.count;
    clusters.splice(left, 2, { place: one.place + (least * other.count) / count, count });
  }
}
