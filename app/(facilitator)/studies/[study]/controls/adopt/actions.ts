"use server";

import { redirect } from "next/navigation";
import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { runStudyTask } from "@/lib/server/tasks/run-task";

export async function adoptControlAction(
  study: string,
  control: string,
  fingerprint: string,
): Promise<Outcome> {
  return studyAction({ study }, async (access) => {
    await runStudyTask("round", "adoptControl", access, control, fingerprint);
    redirect(`/studies/${access.study.id}/controls`);
  });
}
