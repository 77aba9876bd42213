import { Readable } from "node:stream";
import { db } from "@/db/client";
import { languageOfCall } from "@/lib/server/platform/language";
import { Refusal } from "@/lib/server/platform/refusal";
import { openScratchFile } from "@/lib/server/platform/scratch-file";
import { throttle } from "@/lib/server/platform/throttle";
import { findRespondent, type Respondent } from "@/lib/server/responses/respondent";
import type { StudyAccess } from "@/lib/server/studies/access";
import { type ArchiveFile, isArchiveFile } from "@/lib/server/workflows/archive/files";
import {
  attachment,
  type ExportedFile,
  noSuchExport,
} from "@/lib/server/workflows/export/attachment";
import { runStudyTask, runTask } from "./run-task";

// Another thread makes a file. The main one only sends it.

function send(made: ExportedFile | null): Response {
  return made ? attachment(made.title, made.file, made.body) : noSuchExport();
}

/**
 * Written whole before it is sent, so that a failure is an error and not a short file, and a slow
 * line holds no thread.
 */
async function downloadArchive(
  access: StudyAccess,
  name: ArchiveFile,
  request: Request,
): Promise<Response> {
  const file = await openScratchFile();
  try {
    const title = await runStudyTask("export", "exportArchive", access, name, request.url, file.fd);
    const { size } = await file.stat();
    // The stream closes the file when it ends, or when the browser goes away.
    const stream = file.createReadStream({ start: 0, signal: request.signal });
    const response = attachment(title, name, Readable.toWeb(stream) as ReadableStream);
    response.headers.set("Content-Length", String(size));
    return response;
  } catch (error) {
    await file.close();
    throw error;
  }
}

export async function downloadStudyFile(
  access: StudyAccess,
  file: string,
  request: Request,
): Promise<Response> {
  if (isArchiveFile(file)) return downloadArchive(access, file, request);
  return send(await runStudyTask("export", "exportStudy", access, file, request.url));
}

export async function downloadResultFile(
  access: StudyAccess,
  resultId: string,
  file: string,
  request: Request,
): Promise<Response> {
  return send(await runStudyTask("export", "exportResult", access, resultId, file, request.url));
}

export async function downloadRevisionFile(
  access: StudyAccess,
  revisionId: string,
  file: string,
  request: Request,
): Promise<Response> {
  // Other exports take these, so ignoring them would hand names to someone who asked for none.
  const query = new URL(request.url).searchParams;
  if (query.has("anonymous") || query.has("text"))
    throw new Refusal("A revision cannot be changed. Ask for its result's report without names.");
  return send(await runStudyTask("export", "exportRevision", access, revisionId, file));
}

/** Null for a link that is not known. */
export async function downloadExpertWorkbook(
  respondent: Respondent,
  request?: Request,
): Promise<Response | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  await throttle("workbooks", ["workbook of one expert", expert.id]);
  // A facilitator fetches it to hand it on, so their browser's language is not the one to follow.
  const language = request && typeof respondent === "string" ? languageOfCall(request) : undefined;
  const made = await runTask("exportExpertWorkbook", [respondent, language], {
    lane: `workbook ${expert.studyId}`,
  });
  return made && send(made);
}
