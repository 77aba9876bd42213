"use server";

import type { Appraisal, ControlStatus } from "@/lib/engine/controls/model";
import { acceptRisk } from "@/lib/server/controls/acceptances";
import {
  addControl,
  removeControl,
  setAppraisal,
  setControlStatus,
  updateControl,
} from "@/lib/server/controls/mutations";
import { makeNoteAControl, makeNoteAReason } from "@/lib/server/controls/notes";
import { studyAction } from "@/lib/server/guard/guard";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { StudyAccess } from "@/lib/server/studies/access";
import { keepingResultCurrent } from "@/lib/server/tasks/start-synthesis";
import type { ControlInput } from "@/lib/shared/forms/control";

function changeFigures<T>(
  study: string,
  change: (access: StudyAccess) => Promise<T>,
): Promise<Outcome<T>> {
  return studyAction({ study }, (access) => keepingResultCurrent(access, () => change(access)));
}

export async function addControlAction(
  study: string,
  input: ControlInput,
): Promise<Outcome<string>> {
  return changeFigures(study, (access) => addControl(access, input));
}

export async function updateControlAction(
  study: string,
  control: string,
  input: ControlInput,
  seen?: unknown,
): Promise<Outcome> {
  return changeFigures(study, (access) => updateControl(access, control, input, seen));
}

export async function setControlStatusAction(
  study: string,
  control: string,
  status: ControlStatus,
  seen?: unknown,
): Promise<Outcome> {
  return changeFigures(study, (access) => setControlStatus(access, control, status, seen));
}

export async function removeControlAction(
  study: string,
  control: string,
  seen?: unknown,
): Promise<Outcome> {
  return changeFigures(study, (access) => removeControl(access, control, seen));
}

export async function setAppraisalAction(
  study: string,
  appraisal: Appraisal | null,
  seen?: unknown,
): Promise<Outcome> {
  return changeFigures(study, (access) => setAppraisal(access, appraisal, seen));
}

export async function makeNoteAControlAction(
  study: string,
  item: string,
  seen?: unknown,
): Promise<Outcome<string>> {
  return changeFigures(study, (access) => makeNoteAControl(access, item, seen));
}

export async function makeNoteAReasonAction(
  study: string,
  item: string,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => makeNoteAReason(access, item, seen));
}

export async function acceptRiskAction(
  study: string,
  item: string,
  reason: string | null,
  seen?: unknown,
): Promise<Outcome> {
  return studyAction({ study }, (access) => acceptRisk(access, item, reason, seen));
}
