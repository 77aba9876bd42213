import { slug } from "@/lib/editing/ids";
import { findResult, type StoredResult, studyFileOf } from "@/lib/results/queries";
import { snapshotStudy } from "@/lib/results/study-file";
import type { StudyAccess } from "@/lib/studies/access";
import { toCsv } from "./csv";
import { estimatesTable, rankingTable } from "./result-tables";

const RESULT_FILES = new Map<string, (stored: StoredResult) => string | Promise<string>>([
  ["ranking.csv", (stored) => toCsv(rankingTable(stored))],
  ["estimates.csv", (stored) => toCsv(estimatesTable(stored))],
  ["study.json", studyFileOf],
]);

/** The title enters the header only as a slug of ASCII letters and digits. */
function download({ study }: StudyAccess, file: string, body: string): Response {
  return new Response(body, {
    headers: {
      "Content-Type": `${file.endsWith(".csv") ? "text/csv" : "application/json"}; charset=utf-8`,
      "Content-Disposition": `attachment; filename="${slug(study.title) || "credence"}.${file}"`,
      "Cache-Control": "no-store",
    },
  });
}

export async function downloadResultFile(access: StudyAccess, resultId: string, file: string): Promise<Response> {
  const write = RESULT_FILES.get(file);
  const stored = write && (await findResult(access, resultId));
  return write && stored
    ? download(access, file, await write(stored))
    : new Response("There is no such export.", { status: 404 });
}

/** The study as it stands, whether or not it has been synthesised. */
export async function downloadStudyFile(access: StudyAccess): Promise<Response> {
  return download(access, "study.json", `${JSON.stringify((await snapshotStudy(access)).file, null, 2)}\n`);
}
