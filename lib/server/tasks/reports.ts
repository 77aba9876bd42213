import { Refusal } from "@/lib/server/platform/refusal";
import { readBytes } from "@/lib/server/platform/request";
import { signRevision } from "@/lib/server/reports/signing";
import type { StudyAccess } from "@/lib/server/studies/access";
import { LOGO_RULE, REPORT_LIMITS } from "@/lib/shared/forms/report";
import { runStudyTask } from "./run-task";

export async function uploadLogo(access: StudyAccess, request: Request): Promise<void> {
  const content = await readBytes(request, REPORT_LIMITS.logoBytes);
  if (!content) throw new Refusal(`This file is too large. A logo is ${LOGO_RULE}`);
  await runStudyTask("import", "storeLogo", access, content);
}

/** The last approval also makes the revision's files. */
export async function signAndFreeze(
  access: StudyAccess,
  id: string,
  comment: string,
): Promise<void> {
  const isApproved = await signRevision(access, id, comment);
  if (isApproved) await runStudyTask("export", "freezeRevisions", access);
}
