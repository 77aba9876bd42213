"use server";

import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import { setDocumentNumber, setLogo } from "@/lib/server/reports/settings";
import { sendRevisionBack, withdrawRevision } from "@/lib/server/reports/signing";
import { signAndFreeze } from "@/lib/server/tasks/reports";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import type { ReviewRequest } from "@/lib/shared/forms/report";

export async function setDocumentNumberAction(
  study: string,
  documentNumber: string,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => setDocumentNumber(access, documentNumber, seen));
}

export async function removeLogoAction(study: string): Promise<Outcome> {
  return studyAction({ study }, (access) => setLogo(access, null));
}

export async function sendForReviewAction(
  result: string,
  request: ReviewRequest,
): Promise<Outcome<string>> {
  return studyAction({ result }, (access) =>
    runStudyTask("export", "sendForReview", access, result, request),
  );
}

export async function signRevisionAction(revision: string, comment: string): Promise<Outcome> {
  return studyAction({ revision }, (access) => signAndFreeze(access, revision, comment), "viewer");
}

export async function sendRevisionBackAction(revision: string, comment: string): Promise<Outcome> {
  return studyAction(
    { revision },
    (access) => sendRevisionBack(access, revision, comment),
    "viewer",
  );
}

export async function withdrawRevisionAction(revision: string): Promise<Outcome> {
  return studyAction({ revision }, (access) => withdrawRevision(access, revision));
}
