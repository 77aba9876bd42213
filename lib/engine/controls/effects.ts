import { at } from "../core/vector";
import { assemblePanel, type Member } from "../panel/panel";
import type { PanelRecords } from "../panel/records";
import { isRealAnswer } from "../questions/answer";
import type { ItemSection } from "../questions/questionnaire";
import { withKey } from "./keys";
import { type AnswerPair, likeWithLike } from "./like-with-like";
import type { Appraisal, Control, ControlledModel } from "./model";
import type { PartAnswers, PartState, Risk, RiskRequest } from "./risk";
import type { PartSections } from "./sections";

export interface ControlledStudy extends PanelRecords {
  model: ControlledModel;
  appraisal?: Appraisal;
  /** Only those in use. Their values are in `model.given`. */
  agreed?: { question: string }[];
}

export type Reading = (expertWeights: readonly number[]) => PartState;

/** One control on one part. Where a side is the present state, it is that very reading. */
export interface Effect extends Omit<AnswerPair, "before" | "after"> {
  /** A position among the affected parts. */
  part: number;
  before: Reading;
  after: Reading;
}

/** A study's controls, read once for any weights of the experts. */
export interface Effects<Result = never> {
  controls: readonly Control[];
  risk: Risk<Result>;
  /** The parts that any control affects. */
  parts: ItemSection[];
  present: Reading[];
  /** For each control, in the order of its `affects`. */
  byControl: Effect[][];
  /** How many questions a risk is computed from. */
  questionCount: number;
  /** For each counted expert, the affected parts that they rated, and -1 if they rated any other. */
  partsRatedBy(): Map<number, number[]>;
}

function whenNeeded(prepare: () => Reading): Reading {
  let read: Reading | undefined;
  return (expertWeights) => {
    read ??= prepare();
    return read(expertWeights);
  };
}

/** A large study has millions of answers, so only those that the risk needs are indexed. */
export function readEffects<Result>(
  study: ControlledStudy,
  sections: PartSections,
  expertWeights: readonly number[],
  riskOf: (request: RiskRequest) => Risk<Result>,
): Effects<Result> {
  const { controls = [], given } = study.model;
  const affected = new Set(controls.flatMap(({ affects }) => affects));
  const parts = [...sections.values()].filter(({ item }) => affected.has(item));
  const positions = new Map(parts.map(({ item }, position) => [item, position]));
  const partKeys = parts.map(({ questions }) => questions.map(({ key }) => key));
  const partsOf = ({ affects }: Control): number[] =>
    affects.flatMap((id) => positions.get(id) ?? []);
  const supposedKeys = controls.flatMap((control) =>
    partsOf(control).flatMap((part) => at(partKeys, part).map((key) => withKey(control.id, key))),
  );

  const affectedKeys = new Set([...partKeys.flat(), ...supposedKeys]);
  let otherKeys: readonly string[] = [];
  let panel: readonly Member[] | undefined;
  const panelWith = (keys: readonly string[]): readonly Member[] => {
    const wanted = new Set([...affectedKeys, ...keys]);
    const answers = study.answers.filter(({ question }) => wanted.has(question));
    otherKeys = keys.filter((key) => !affectedKeys.has(key));
    panel = assemblePanel({ experts: study.experts, answers });
    return panel;
  };
  const risk = riskOf({ parts: parts.map(({ item }) => item), panelWith });
  const now: PartAnswers = { given, panel: panel ?? panelWith([]) };
  const present = parts.map(({ item }) => whenNeeded(() => risk.readPart(item, now)));

  const agreed = new Set(study.agreed?.map(({ question }) => question));
  const effectOf = ({ id }: Control, part: number): Effect => {
    const pair = likeWithLike(id, at(partKeys, part), now, expertWeights);
    if (at(partKeys, part).some((key) => agreed.has(withKey(id, key)))) pair.basis.agreed = true;
    const read = (answers: PartAnswers): Reading =>
      answers === now ? at(present, part) : risk.readPart(at(parts, part).item, answers);
    return { ...pair, part, before: read(pair.before), after: read(pair.after) };
  };
  const counted = expertWeights.flatMap((weight, expert) => (weight > 0 ? [expert] : []));
  const partsRatedBy = (expert: number): number[] => {
    const { answers } = at(now.panel, expert);
    const rated = (keys: readonly string[]): boolean =>
      keys.some((key) => isRealAnswer(answers.get(key)));
    const own = partKeys.flatMap((keys, part) => (rated(keys) ? [part] : []));
    return rated(otherKeys) ? [-1, ...own] : own;
  };
  return {
    controls,
    risk,
    parts,
    present,
    byControl: controls.map((control) => partsOf(control).map((part) => effectOf(control, part))),
    questionCount: affectedKeys.size + otherKeys.length,
    partsRatedBy: () => new Map(counted.map((expert) => [expert, partsRatedBy(expert)])),
  };
}
