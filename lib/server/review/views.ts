import { parseWithKey, presentKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { allControlSections } from "@/lib/engine/methods/methods";
import type { AnswerRow } from "@/lib/engine/panel/records";
import { isRealAnswer } from "@/lib/engine/questions/answer";
import { type ItemSection, questionsByKey } from "@/lib/engine/questions/questionnaire";
import type { ItemAgreement } from "@/lib/engine/review/agreement";
import type { Study } from "@/lib/engine/study/study-file";
import type { Named } from "@/lib/engine/validation/fields";
import { reviewConsistency } from "@/lib/methods/consistency";
import { agreementIn, undiscriminating } from "@/lib/methods/shared/agreement";
import type { GroupReview } from "@/lib/methods/shared/consistency";
import type { StudyAccess } from "@/lib/server/studies/access";
import { loadReview, type Review } from "./queries";

// What each Review page shows. Each keeps only the answers that its page needs, since they are
// copied between threads.

export interface PanelReview {
  /** Without answers. */
  study: Study;
  groups: GroupReview[];
  items: ItemAgreement[];
  /** The experts who told no items apart. */
  alike: Named[];
  controls: ReRatedControl[];
}

export interface ReRatedControl extends Named {
  /** How many have re-rated some part of it. */
  experts: number;
}

export interface ControlRatings {
  review: Review;
  control: Control;
  sections: ItemSection[];
}

function reRatedControls({ model, answers }: Study): ReRatedControl[] {
  const raters = new Map(model.controls?.map(({ id }) => [id, new Set<string>()]));
  for (const { expert, question, answer } of answers) {
    const parsed = parseWithKey(question);
    if (parsed && isRealAnswer(answer)) raters.get(parsed.control)?.add(expert);
  }
  return (model.controls ?? [])
    .map(({ id, name }) => ({ id, name, experts: raters.get(id)?.size ?? 0 }))
    .filter(({ experts }) => experts > 0);
}

function withAnswersWhere(review: Review, isWanted: (row: AnswerRow) => boolean): Review {
  const { study } = review;
  return {
    ...review,
    study: { ...study, answers: study.answers.filter(isWanted), remarks: undefined },
  };
}

export async function reviewPanel(access: StudyAccess): Promise<PanelReview> {
  const review = await loadReview(access);
  const { study } = withAnswersWhere(review, () => false);
  // Before anyone has submitted, the model may be a draft with faults.
  if (study.experts.length === 0) return { study, groups: [], items: [], alike: [], controls: [] };
  const alike = new Set(undiscriminating(review.study).map(({ id }) => id));
  return {
    study,
    groups: reviewConsistency(review.study),
    items: agreementIn(review.study),
    alike: study.experts.filter(({ id }) => alike.has(id)),
    controls: reRatedControls(review.study),
  };
}

export async function reviewExpert(
  access: StudyAccess,
  expert: string,
): Promise<{ review: Review; groups: GroupReview[] }> {
  const review = await loadReview(access);
  const hasSubmitted = review.study.experts.some(({ id }) => id === expert);
  return {
    review: withAnswersWhere(review, (row) => row.expert === expert),
    groups: hasSubmitted ? reviewConsistency(review.study) : [],
  };
}

/** Null where the study asks nothing about such an item. */
export async function reviewItem(
  access: StudyAccess,
  item: string,
): Promise<{ review: Review; agreement: ItemAgreement } | null> {
  const review = await loadReview(access);
  const agreement = agreementIn(review.study).find(({ section }) => section.item === item);
  if (!agreement) return null;
  const keys = new Set(agreement.questions.map(({ question }) => question.key));
  return { review: withAnswersWhere(review, (row) => keys.has(row.question)), agreement };
}

/** Null where the study has no such control. */
export async function reviewControl(
  access: StudyAccess,
  id: string,
): Promise<ControlRatings | null> {
  const review = await loadReview(access);
  const { model } = review.study;
  const control = model.controls?.find((other) => other.id === id);
  if (!control) return null;
  const sections = allControlSections(model).filter(({ supposing }) => supposing?.id === id);
  const supposed = [...questionsByKey(sections).keys()];
  const keys = new Set([...supposed, ...supposed.map(presentKey)]);
  return { review: withAnswersWhere(review, (row) => keys.has(row.question)), control, sections };
}
