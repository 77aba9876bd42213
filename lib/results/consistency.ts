import { questionnaire } from "@/lib/engine/methods/methods";
import type { Comparison } from "@/lib/engine/pairwise/matrix";
import { type Priorities, priorities, worstFirst } from "@/lib/engine/pairwise/priorities";
import { assemblePanel } from "@/lib/engine/panel/panel";
import { type ComparisonSection, comparisonsIn } from "@/lib/engine/questions/questionnaire";
import type { Expert, Study } from "@/lib/engine/study/study-file";

export interface ExpertComparisons {
  expert: Expert;
  comparisons: Comparison[];
  /** Null where their comparisons do not connect all entries. */
  priorities: Priorities | null;
  inconsistent: boolean;
  /** The comparisons to look at first, in an inconsistent set. */
  worst: Comparison[];
  reason?: string;
}

export interface GroupReview {
  section: ComparisonSection;
  experts: ExpertComparisons[];
}

/** Each expert's comparisons in each compared group, including experts whose weight is zero. */
export function reviewConsistency(study: Study): GroupReview[] {
  const { settings, experts, remarks = [] } = study;
  const panel = assemblePanel(study);
  const sections = questionnaire(study.model).filter((section) => section.kind === "compare");
  return sections.map((section) => ({
    section,
    experts: experts.map((expert, position) => {
      const comparisons = comparisonsIn(section, (key) => panel[position]?.answers.get(key));
      const own =
        comparisons.length > section.given.length
          ? priorities(section.entries.length, comparisons, settings.randomIndex)
          : null;
      const inconsistent = own !== null && own.consistencyRatio > settings.consistencyThreshold;
      return {
        ...{ expert, comparisons, inconsistent },
        priorities: own,
        worst: inconsistent ? worstFirst(comparisons, own.weights).slice(0, 3) : [],
        reason: remarks.find((remark) => remark.expert === expert.id && remark.about === section.key)?.text,
      };
    }),
  }));
}
