"use server";

import type { ResultsUse } from "@/lib/engine/agreed/agreed-value";
import { chooseResultsUse, setAgreedValue } from "@/lib/server/agreed/mutations";
import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { AgreedChange } from "@/lib/shared/forms/agreed";

export async function setAgreedValueAction(
  study: string,
  change: AgreedChange,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => setAgreedValue(access, change, seen));
}

export async function chooseResultsUseAction(study: string, use: ResultsUse): Promise<Outcome> {
  return studyAction({ study }, (access) => chooseResultsUse(access, use));
}
