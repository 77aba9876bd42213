import { and, eq, isNull, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { type RevisionRow, revisions } from "@/db/schema";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Report } from "@/lib/files/report/blocks";
import { writeDocx } from "@/lib/files/report/docx";
import { writePdf } from "@/lib/files/report/pdf";
import { Refusal } from "@/lib/server/platform/refusal";
import { sha256 } from "@/lib/server/platform/sha256";
import { listRevisions } from "@/lib/server/reports/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import type { ExportedFile } from "@/lib/server/workflows/export/attachment";
import { composeRevision } from "./compose-revision";
import { composeBody, openRevisionSource, unpackBody } from "./revision-body";

// These run in a thread, and hold no lock while they lay a document out.

const FORMATS: Record<string, "pdf" | "docx"> = { "report.pdf": "pdf", "report.docx": "docx" };
const WRITERS = { pdf: writePdf, docx: writeDocx };

async function readRow({ study }: StudyAccess, id: string): Promise<RevisionRow | undefined> {
  const [row] = await db()
    .select()
    .from(revisions)
    .where(and(eq(revisions.id, id), eq(revisions.studyId, study.id)));
  return row;
}

async function reportOf(access: StudyAccess, row: RevisionRow): Promise<Report> {
  // An erasure drops the chapters, and leaves the snapshot and the result without the name.
  const body = row.chapters
    ? await unpackBody(row.chapters)
    : composeBody(await openRevisionSource(access, row.resultId, row.snapshot));
  const earlier = (await listRevisions(access)).filter(
    ({ state, number }) => state === "approved" && number < row.number,
  );
  return composeRevision(row, body, earlier);
}

/** Stores nothing if someone else's files came first, or an erasure has outdated these. */
async function makeFiles(access: StudyAccess, row: RevisionRow): Promise<void> {
  const report = await reportOf(access, row);
  const pdf = await writePdf(report);
  const docx = await writeDocx(report);
  await db()
    .update(revisions)
    .set({ pdf, pdfSha256: sha256(pdf), docx, docxSha256: sha256(docx), chapters: null })
    .where(
      and(
        eq(revisions.id, row.id),
        isNull(revisions.pdf),
        sql`jsonb_array_length(${revisions.erasures}) = ${row.erasures.length}`,
      ),
    );
}

/** Makes the files of each approved revision that lacks them. */
export async function freezeRevisions(access: StudyAccess): Promise<void> {
  for (const { id, state, pdfSha256 } of await listRevisions(access)) {
    const row = state === "approved" && !pdfSha256 ? await readRow(access, id) : undefined;
    if (row) await makeFiles(access, row);
  }
}

/** Null where there is no such file. */
export async function exportRevision(
  access: StudyAccess,
  id: string,
  file: string,
): Promise<ExportedFile | null> {
  const format = lookUp(FORMATS, file);
  const row = format && (await readRow(access, id));
  if (!format || !row) return null;
  const { title } = row.snapshot;
  const name = `revision-${row.number}`;
  if (row.state === "in-review") {
    const body = await WRITERS[format](await reportOf(access, row));
    return { title, file: `${name}-draft.${format}`, body };
  }
  if (row.state !== "approved") throw new Refusal("This draft is no longer in review.");
  const body = row[format];
  if (body) return { title, file: `${name}.${format}`, body };
  // The server stopped between the approval, or an erasure, and the making of the files.
  await makeFiles(access, row);
  return exportRevision(access, id, file);
}
