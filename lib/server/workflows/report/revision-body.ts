import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import type { ReportSnapshot } from "@/db/schema";
import type { Report } from "@/lib/files/report/blocks";
import { withNewerFigures } from "@/lib/methods/newer-figures";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { Refusal } from "@/lib/server/platform/refusal";
import { findWholeResult } from "@/lib/server/results/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { composeReport } from "@/lib/server/workflows/export/compose-report";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { readExportInput } from "@/lib/server/workflows/export/read-source";

/** What is signed: the report but for its heading and signatures. */
export type RevisionBody = Pick<Report, "facts" | "footer" | "chapters">;

export async function openRevisionSource(
  access: StudyAccess,
  resultId: string,
  snapshot: ReportSnapshot,
): Promise<ExportSource> {
  const stored = await findWholeResult(access, resultId);
  if (!stored) throw new Refusal("This study has no such result.");
  const source = openExportSource(await readExportInput(stored, snapshot));
  return { ...source, result: withNewerFigures(source.result, source.study) };
}

export function composeBody(source: ExportSource): RevisionBody {
  const { facts, footer, chapters } = composeReport(source);
  return { facts, footer, chapters };
}

export function packBody(body: RevisionBody): Promise<Buffer> {
  return promisify(gzip)(JSON.stringify(body));
}

export async function unpackBody(packed: Buffer): Promise<RevisionBody> {
  return JSON.parse((await promisify(gunzip)(packed)).toString());
}
