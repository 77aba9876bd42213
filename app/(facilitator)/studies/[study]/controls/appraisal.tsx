import type { ReactNode } from "react";
import { AppraisalDialog } from "@/components/facilitator/appraisal/appraisal-form";
import { AppraisalSection } from "@/components/facilitator/appraisal/appraisal-section";
import {
  ControlOutcome,
  type TrialsState,
} from "@/components/facilitator/appraisal/control-outcome";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ProblemList } from "@/components/ui/problem-list";
import { appraisalFieldsOf, appraisalOf, hasCosts, needsTrials } from "@/lib/methods/appraisal";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { type AnalysisState, analysisOf } from "@/lib/server/results/analysis-queue";
import type { StudyAccess } from "@/lib/server/studies/access";
import { setAppraisalAction } from "./actions";

const TRIALS_STATES: Record<AnalysisState["state"], TrialsState> = {
  queued: "pending",
  running: "pending",
  failed: "failed",
  done: "done",
};

interface ShownAppraisal {
  /** By control id: its before and after, and its verdict. */
  outcomes: Record<string, ReactNode>;
  /** What follows the list of controls. */
  section: ReactNode;
}

/** Loads what the latest result says of the controls. */
export async function shownAppraisal(
  { study }: StudyAccess,
  stored: StoredResult | null,
): Promise<ShownAppraisal> {
  const background = stored && needsTrials(stored) ? await analysisOf(stored) : undefined;
  const trials = TRIALS_STATES[background?.state ?? "done"];
  const view = stored ? appraisalOf(stored, background?.analysis?.controls) : undefined;
  const outcomes = (view?.controls ?? []).map((own) => [
    own.control.id,
    <ControlOutcome key={own.control.id} view={own} trials={trials} />,
  ]);
  const isCosted = hasCosts(study.model) || view?.isCosted;
  const form = {
    appraisal: study.appraisal,
    fields: appraisalFieldsOf(study.model),
    save: setAppraisalAction.bind(null, study.id),
  };
  const section = (
    <>
      {trials === "pending" && <AutoRefresh seconds={2} />}
      <ProblemList title="Bear in mind" problems={view?.warnings ?? []} />
      {isCosted && <AppraisalSection view={view} {...form} />}
      {!isCosted && view && form.fields.queries.length > 1 && (
        <div>
          <AppraisalDialog {...form} />
        </div>
      )}
    </>
  );
  return { outcomes: Object.fromEntries(outcomes), section };
}
