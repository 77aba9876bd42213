"use server";

import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { addOnTheSpot } from "@/lib/server/workflows/additions/add-on-the-spot";
import type { Added } from "@/lib/server/workflows/additions/add-to-study";
import type { Addition } from "@/lib/shared/forms/addition";

export async function addOnTheSpotAction(study: string, input: Addition): Promise<Outcome<Added>> {
  return studyAction({ study }, (access) => addOnTheSpot(access, input));
}
