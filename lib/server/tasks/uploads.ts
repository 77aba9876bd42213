import { db } from "@/db/client";
import type { Account } from "@/lib/server/accounts/sign-ins";
import { languageOfCall } from "@/lib/server/platform/language";
import { Refusal } from "@/lib/server/platform/refusal";
import { openScratchFile, writeScratchFile } from "@/lib/server/platform/scratch-file";
import { withProgressRow } from "@/lib/server/platform/threads/running-tasks";
import { throttle } from "@/lib/server/platform/throttle";
import { badLink } from "@/lib/server/responses/change-response";
import { findRespondent, type Respondent } from "@/lib/server/responses/respondent";
import type { StudyImport } from "@/lib/server/workflows/import/import-study";
import type { WorkbookPreview } from "@/lib/server/workflows/import/own-workbook";
import { readUpload, readUploadWith } from "@/lib/server/workflows/import/upload";
import { ARCHIVE_LIMITS } from "@/lib/shared/importing/archive-limits";
import { type WorksheetPreview, worksheetChoicesSchema } from "@/lib/shared/importing/worksheet";
import { runTask } from "./run-task";

// The main thread only receives a file. Another reads it.

async function* bodyOf(request: Request, limit: number): AsyncGenerator<Uint8Array> {
  const tooLarge = new Refusal(`The file is larger than the limit of ${limit / 1e9} GB.`);
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge;
  let size = 0;
  const reader = request.body?.getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > limit) throw tooLarge;
    yield part.value;
  }
}

/**
 * Checks a study, result, archive, Open-PSA or BIF file. Unless the address says "?preview", stores
 * it as a new study.
 */
export function importStudy(account: Account, request: Request): Promise<StudyImport> {
  const { searchParams } = new URL(request.url);
  const name = searchParams.get("name") ?? "";
  const owner = searchParams.has("preview") ? undefined : account;
  return withProgressRow(account.id, "import", async (onProgress) => {
    const file = await openScratchFile();
    try {
      await writeScratchFile(file.fd, bodyOf(request, ARCHIVE_LIMITS.bytes));
      return await runTask("importStudy", [file.fd, name, owner], {
        lane: `import ${account.id}`,
        onProgress,
      });
    } finally {
      await file.close();
    }
  });
}

export async function uploadWorksheet(
  account: Account,
  request: Request,
): Promise<WorksheetPreview> {
  const name = new URL(request.url).searchParams.get("name") ?? "";
  const upload = await readUploadWith(request, worksheetChoicesSchema);
  return withProgressRow(account.id, "import", (onProgress) =>
    runTask("startFromWorksheet", [account, upload, name], {
      lane: `import ${account.id}`,
      onProgress,
    }),
  );
}

export async function uploadOwnWorkbook(
  respondent: Respondent,
  request: Request,
): Promise<WorkbookPreview> {
  // Before the upload is read, so that a stranger cannot make the server unpack anything.
  const expert = await findRespondent(db(), respondent);
  if (!expert) throw badLink();
  await throttle("workbooks", ["workbook of one expert", expert.id]);
  const upload = await readUpload(request);
  return runTask(
    "importOwnWorkbook",
    [respondent, expert.studyId, upload, languageOfCall(request)],
    {
      lane: `workbook ${expert.studyId}`,
    },
  );
}
