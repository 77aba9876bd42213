import { slug } from "@/lib/editing/ids";
import { findResult, type StoredResult, studyFileOf } from "@/lib/results/queries";
import { snapshotStudy } from "@/lib/results/study-file";
import { verdictsOf } from "@/lib/results/verdicts";
import type { StudyAccess } from "@/lib/studies/access";
import { toCsv } from "./csv";
import { estimatesTable, panelTable, rankingTable } from "./result-tables";

const RESULT_FILES = new Map<string, (stored: StoredResult, access: StudyAccess) => string | Promise<string>>([
  ["ranking.csv", async (stored, access) => toCsv(rankingTable(stored, await verdictsOf(access)))],
  ["panel.csv", (stored) => toCsv(panelTable(stored))],
  ["estimates.csv", (stored) => toCsv(estimatesTable(stored))],
  ["study.json", studyFileOf],
]);

/** The title enters the header only as letters and digits: in ASCII, and percent-encoded for browsers that take more. */
function download({ study }: StudyAccess, file: string, body: string): Response {
  const words = [
    ...(study.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "credence"),
  ]
    .slice(0, 40)
    .join("");
  return new Response(body, {
    headers: {
      "Content-Type": `${file.endsWith(".csv") ? "text/csv" : "application/json"}; charset=utf-8`,
      "Content-Disposition": `attachment; filename="${slug(study.title) || "credence"}.${file}"; filename*=UTF-8''${encodeURIComponent(words)}.${file}`,
      "Cache-Control": "no-store",
    },
  });
}

export async function downloadResultFile(access: StudyAccess, resultId: string, file: string): Promise<Response> {
  const write = RESULT_FILES.get(file);
  const stored = write && (await findResult(access, resultId));
  return write && stored
    ? download(access, file, await write(stored, access))
    : new Response("There is no such export.", { status: 404 });
}

/** The study as it stands, whether or not it has been synthesised. */
export async function downloadStudyFile(access: StudyAccess): Promise<Response> {
  return download(access, "study.json", `${JSON.stringify((await snapshotStudy(access)).file, null, 2)}\n`);
}
