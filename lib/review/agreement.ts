import { questionnaire } from "@/lib/engine/methods/methods";
import { assemblePanel, type Member } from "@/lib/engine/panel/panel";
import { countedExperts } from "@/lib/engine/panel/weigh-experts";
import { agreementByItem, answersAlike, type ItemAgreement } from "@/lib/engine/review/agreement";
import type { Study } from "@/lib/engine/study/study-file";

function countedPanel(study: Study): Member[] {
  return assemblePanel({ experts: countedExperts(study), answers: study.answers });
}

export function agreementIn(study: Study): ItemAgreement[] {
  return agreementByItem(questionnaire(study.model), countedPanel(study));
}

/** The experts who told no items apart. */
export function undiscriminating(study: Study): Member[] {
  const sections = questionnaire(study.model);
  return countedPanel(study).filter((member) => answersAlike(sections, member));
}
