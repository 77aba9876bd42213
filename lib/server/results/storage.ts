import { promisify } from "node:util";
import { constants, gunzip, gzip } from "node:zlib";
import type { ResultRow } from "@/db/schema";
import { withAgreedValues } from "@/lib/engine/agreed/apply";
import { type Result, synthesiseWith } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import { familyFor } from "@/lib/methods/registry";
import { disagreementIn } from "@/lib/methods/shared/agreement";
import type { AbridgedResult } from "@/lib/methods/shared/result-storage";
import { sha256InBackground } from "@/lib/server/platform/sha256";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { studyBytes } from "./study-bytes";

// Turns a study and its result into the columns of a row of `results`, and back.

export async function studyColumns(
  study: Study,
): Promise<Pick<ResultRow, "studyFile" | "sha256" | "model" | "experts" | "disagreement">> {
  const bytes = studyBytes(study);
  const packing = promisify(gzip)(bytes, { level: constants.Z_BEST_SPEED, chunkSize: 1 << 21 });
  const hashing = sha256InBackground(bytes);
  const disagreement = disagreementIn(withAgreedValues(study));
  return {
    sha256: await hashing,
    model: study.model,
    experts: study.experts,
    disagreement,
    studyFile: await packing,
  };
}

export async function studyTextOf({ studyFile }: Pick<ResultRow, "studyFile">): Promise<string> {
  return (await promisify(gunzip)(studyFile, { chunkSize: 1 << 20 })).toString();
}

export type ResultColumns = Pick<
  ResultRow,
  "engineVersion" | "result" | "expertEstimates" | "voices"
>;

function toColumns({ result, packedEstimates, expertCounts }: AbridgedResult): ResultColumns {
  const { buffer, byteOffset, byteLength } = packedEstimates;
  return {
    engineVersion: result.engineVersion,
    result,
    // A view of the same megabytes, not a copy.
    expertEstimates: Buffer.from(buffer, byteOffset, byteLength),
    voices: expertCounts,
  };
}

function unabridged(result: Result): AbridgedResult {
  return { result, packedEstimates: new Uint8Array(), expertCounts: {} };
}

export function resultColumns(study: Study, whole: Result): ResultColumns {
  const { storage } = familyFor(study.model);
  return toColumns(storage ? storage.abridge(study, whole) : unabridged(whole));
}

/** The columns of `synthesise(study)`, computed in as little memory as its family can. */
export function synthesiseColumns(study: Study): ResultColumns {
  const { storage } = familyFor(study.model);
  if (storage) return toColumns(storage.synthesise(study, reportProgress));
  return toColumns(unabridged(synthesiseWith(study, { onProgress: reportProgress })));
}

export function wholeResultOf(
  row: Pick<ResultRow, "model" | "experts" | "result" | "expertEstimates">,
): Result {
  const { storage } = familyFor(row.model);
  return storage ? storage.restore(row, row.expertEstimates) : row.result;
}
