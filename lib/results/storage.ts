import { promisify } from "node:util";
import { constants, gunzip, gzip } from "node:zlib";
import type { ResultRow } from "@/db/schema";
import type { Result } from "@/lib/engine/methods/methods";
import { voicesOf } from "@/lib/engine/methods/rating/result";
import type { Study } from "@/lib/engine/study/study-file";
import { disagreementIn } from "@/lib/review/agreement";
import { sha256 } from "@/lib/sha256";
import { packEstimates, unpackEstimates } from "./expert-estimates";

// How a result lies in its row.

export async function studyColumns(
  study: Study,
): Promise<Pick<ResultRow, "studyFile" | "sha256" | "model" | "experts" | "disagreement">> {
  const bytes = Buffer.from(`${JSON.stringify(study)}\n`);
  const packing = promisify(gzip)(bytes, { level: constants.Z_BEST_SPEED, chunkSize: 1 << 21 });
  return {
    sha256: sha256(bytes),
    model: study.model,
    experts: study.experts,
    disagreement: disagreementIn(study),
    studyFile: await packing,
  };
}

export async function studyTextOf({ studyFile }: Pick<ResultRow, "studyFile">): Promise<string> {
  return (await promisify(gunzip)(studyFile, { chunkSize: 1 << 20 })).toString();
}

export function resultColumns(
  study: Study,
  whole: Result,
): Pick<ResultRow, "engineVersion" | "result" | "expertEstimates" | "voices"> {
  const items = "items" in whole ? Object.entries(whole.items) : [];
  const brief = items.map(([id, item]) => [id, item.byExpert ? { ...item, byExpert: {} } : item]);
  return {
    engineVersion: whole.engineVersion,
    result: "items" in whole ? { ...whole, items: Object.fromEntries(brief) } : whole,
    expertEstimates: packEstimates(study, whole),
    voices: Object.fromEntries(items.map(([id, item]) => [id, voicesOf(item).length])),
  };
}

export function wholeResultOf(row: Pick<ResultRow, "model" | "experts" | "result" | "expertEstimates">): Result {
  return unpackEstimates(row, row.result, row.expertEstimates);
}
