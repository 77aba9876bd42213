"use server";

import { retryAnalysis } from "@/lib/analysis/queue";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import { decideAction, setThresholds } from "@/lib/results/verdicts";
import { studyAction } from "@/lib/server/guard";
import type { Outcome } from "@/lib/server/refusal";

export async function setThresholdsAction(
  study: string,
  thresholds: Thresholds | null,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => setThresholds(access, thresholds, seen));
}

export async function recordDecisionAction(
  study: string,
  item: string,
  text: string,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => decideAction(access, item, text, seen));
}

export async function retryAnalysisAction(result: string): Promise<Outcome> {
  return studyAction({ result }, (access) => retryAnalysis(access, result));
}
