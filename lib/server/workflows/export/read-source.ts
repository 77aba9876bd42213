import type { ReportSnapshot } from "@/db/schema";
import type { ExportInput } from "@/lib/methods/shared/export-source";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { analysisOf } from "@/lib/server/results/analysis-queue";
import { studyFileOf } from "@/lib/server/results/queries";

/** Where a report must compute the analysis, that is nearly all of its work. */
const ANALYSIS_SHARE = 0.9;

/** A whole result, with what the study says about it now or said when a revision was sent. */
export async function readExportInput(
  stored: StoredResult,
  { verdicts, minutes, facilitator }: ReportSnapshot,
): Promise<ExportInput> {
  const [studyFile, { analysis }] = await Promise.all([studyFileOf(stored), analysisOf(stored)]);
  return {
    studyFile,
    result: stored.result,
    analysis,
    verdicts,
    minutes,
    roundNumber: stored.roundNumber,
    createdAt: stored.createdAt,
    facilitator,
    onAnalysisProgress: (share) => reportProgress(ANALYSIS_SHARE * share),
  };
}
