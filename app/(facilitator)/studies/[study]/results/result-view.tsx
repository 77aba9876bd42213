import type { ReactNode } from "react";
import { Cautions } from "@/components/facilitator/results/cautions";
import { Exports } from "@/components/facilitator/results/exports";
import { Headline } from "@/components/facilitator/results/headline";
import { screensOf } from "@/components/methods/registry";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { trustSummary } from "@/lib/methods/analysis-wording";
import { exportsOf } from "@/lib/methods/catalogue";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { analysisSummaryOf } from "@/lib/server/results/analysis-queue";
import { submissionCount } from "@/lib/server/results/queries";
import { verdictsOf } from "@/lib/server/results/verdicts";
import type { StudyAccess } from "@/lib/server/studies/access";
import { roundAfter } from "../panel/next-round";
import { setThresholdsAction } from "./actions";

interface ResultViewProps {
  access: StudyAccess;
  stored: StoredResult;
  query: Record<string, string | undefined>;
  maxRows: number;
}

/** Loads what goes with a result, for both the latest result's page and an earlier one's. */
export async function ResultView({
  access,
  stored,
  query,
  maxRows,
}: ResultViewProps): Promise<ReactNode> {
  const { id } = access.study;
  const { Results } = screensOf(stored.model);
  const [verdicts, { state, summary }, { panel }] = await Promise.all([
    verdictsOf(access),
    analysisSummaryOf(stored),
    submissionCount(access, null),
  ]);
  return (
    <>
      {(state === "queued" || state === "running") && <AutoRefresh seconds={2} />}
      <Headline
        stored={stored}
        panelSize={panel}
        trust={{
          href: `/studies/${id}/trust?result=${stored.id}`,
          summary: trustSummary(stored, summary),
        }}
      />
      <Exports
        result={stored.id}
        sha256={stored.sha256}
        reportLink={`/studies/${id}/report`}
        {...exportsOf(stored.model)}
      />
      <Cautions stored={stored} weightsLink={`/studies/${id}/weights`} />
      <Results
        studyId={id}
        stored={stored}
        verdicts={verdicts}
        query={query}
        maxRows={maxRows}
        saveThresholds={setThresholdsAction.bind(null, id)}
        loadNextRound={() => roundAfter(access, stored)}
      />
    </>
  );
}
