import { isDeepStrictEqual } from "node:util";
import { and, eq, inArray } from "drizzle-orm";
import type { Database } from "@/db/client";
import { revisions } from "@/db/schema";
import { type Revision, readRevisions } from "./queries";

/** All that a revision's files are made from. */
type Wording = Revision & { snapshot: unknown };

/** Of the revisions that can be downloaded. Read before an erasure, to tell which it changed. */
export async function readWordings(tx: Database, studyId: string): Promise<Wording[]> {
  const snapshots = await tx
    .select({ id: revisions.id, snapshot: revisions.snapshot })
    .from(revisions)
    .where(and(eq(revisions.studyId, studyId), inArray(revisions.state, ["in-review", "approved"])))
    // Files that are being made must not be stored between this and `discardChangedFiles`.
    .for("no key update");
  return (await readRevisions(tx, studyId)).flatMap((revision) =>
    snapshots
      .filter(({ id }) => id === revision.id)
      .map(({ snapshot }) => ({ ...revision, snapshot })),
  );
}

/** Drops the files that named the expert, and keeps their hashes. They are made again later. */
export async function discardChangedFiles(
  tx: Database,
  studyId: string,
  before: Wording[],
): Promise<void> {
  const after = await readWordings(tx, studyId);
  const at = new Date().toISOString();
  for (const wording of before) {
    if (after.some((other) => isDeepStrictEqual(other, wording))) continue;
    const { id, erasures, fingerprint, pdfSha256, docxSha256 } = wording;
    await tx
      .update(revisions)
      .set({
        erasures: [...erasures, { at, fingerprint, pdfSha256, docxSha256 }],
        chapters: null,
        pdf: null,
        pdfSha256: null,
        docx: null,
        docxSha256: null,
      })
      .where(eq(revisions.id, id));
  }
}
