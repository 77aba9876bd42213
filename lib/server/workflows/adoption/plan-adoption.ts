import { parseWithKey, withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { at } from "@/lib/engine/core/vector";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import { assemblePanel } from "@/lib/engine/panel/panel";
import type { Expert } from "@/lib/engine/panel/records";
import { weighExperts } from "@/lib/engine/panel/weigh-experts";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import type { ItemSection, ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";

// Works out what makes the present state the same as a control's "after". It changes nothing.

export interface AdoptedAnswer {
  expert: Expert;
  before: Answer | undefined;
  after: Answer;
}

export interface AdoptedQuestion {
  question: ScaledQuestion;
  /** The value known today. */
  known: Answer | undefined;
  /** The typed residual value, which becomes the known one. */
  typed: Answer | undefined;
  /** The answers that change, and all of them where they take the place of a known value. */
  answers: AdoptedAnswer[];
}

export interface AdoptedPart {
  section: ItemSection;
  /** Only those that change. */
  questions: AdoptedQuestion[];
  /** Those who rated the part and did not re-rate it, where others did. */
  setAside: Expert[];
  /** The other controls whose re-ratings of the part were made before this one was in place. */
  predating: Control[];
}

type Lookup = (expert: Expert, key: string) => Answer | undefined;

function lookupIn(study: Study): Lookup {
  const members = new Map(assemblePanel(study).map(({ id, answers }) => [id, answers]));
  return ({ id }, key) => members.get(id)?.get(key);
}

function planQuestion(
  { given }: Model,
  control: Control,
  question: ScaledQuestion,
  reRaters: readonly Expert[],
  answerOf: Lookup,
): AdoptedQuestion {
  const supposedKey = withKey(control.id, question.key);
  const known = lookUp(given, question.key);
  const typed = lookUp(given, supposedKey);
  if (typed) return { question, known, typed, answers: [] };
  const all = reRaters.flatMap((expert) => {
    const before = known ?? answerOf(expert, question.key);
    const supposed = answerOf(expert, supposedKey);
    const after = isRealAnswer(supposed) ? supposed : before;
    return after ? [{ expert, before, after }] : [];
  });
  const changed = all.filter(({ before, after }) => !isSameAnswer(before, after));
  return { question, known, typed, answers: known && changed.length > 0 ? all : changed };
}

/** One entry for each affected part that somebody has re-rated or typed a value for. */
export function planAdoption(study: Study, control: Control): AdoptedPart[] {
  const { model, experts } = study;
  const answerOf = lookupIn(study);
  const weights = weighExperts(study).experts;
  const counted = new Set(experts.filter((_, position) => at(weights, position).weight > 0));
  const parts = partSections(model);
  return control.affects.flatMap((id) => {
    const section = parts.get(id);
    if (!section) return [];
    const keys = section.questions.map(({ key }) => key);
    const hasReRated = (expert: Expert, { id: supposed }: Control): boolean =>
      keys.some((key) => isRealAnswer(answerOf(expert, withKey(supposed, key))));
    // Someone who is left out is treated like the rest, in case they are counted again.
    const anyone = experts.filter((expert) => hasReRated(expert, control));
    const reRaters = anyone.some((expert) => counted.has(expert)) ? anyone : [];
    const questions = section.questions.map((question) =>
      planQuestion(model, control, question, reRaters, answerOf),
    );
    if (reRaters.length === 0 && !questions.some(({ typed }) => typed)) return [];
    const changed = questions.filter(({ typed, answers }) => typed || answers.length > 0);
    const others = reRaters.length > 0 ? experts.filter((one) => !reRaters.includes(one)) : [];
    const isRival = (other: Control): boolean =>
      other.id !== control.id && experts.some((expert) => hasReRated(expert, other));
    return {
      section,
      questions: changed,
      setAside: others.filter((expert) => keys.some((key) => answerOf(expert, key))),
      predating: changed.length > 0 ? (model.controls ?? []).filter(isRival) : [],
    };
  });
}

/** The model with the control marked, and its typed values as the known ones. */
export function adoptInto(
  model: Model,
  control: Control,
  parts: readonly AdoptedPart[],
  day: string,
): Model {
  const given = new Map(Object.entries(model.given ?? {}));
  for (const { question, known, typed } of parts.flatMap(({ questions }) => questions))
    if (known && !typed) given.delete(question.key);
  for (const [key, answer] of [...given]) {
    const parsed = parseWithKey(key);
    if (parsed?.control !== control.id) continue;
    given.delete(key);
    given.set(parsed.key, answer);
  }
  const controls = model.controls?.map((other) =>
    other.id === control.id ? { ...other, adopted: day } : other,
  );
  return { ...model, controls, given: Object.fromEntries(given) };
}
