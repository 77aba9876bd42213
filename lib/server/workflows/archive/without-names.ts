import { synthesise } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import { sha256 } from "@/lib/server/platform/sha256";
import { studyBytes } from "@/lib/server/results/study-bytes";
import type { Anonymiser } from "./anonymous-archive";
import type { ArchiveResult, ArchiveStream } from "./format";

async function* mapped<From, To>(
  pieces: AsyncIterable<From> | Iterable<From>,
  change: (piece: From) => To,
): AsyncGenerator<To> {
  for await (const piece of pieces) yield change(piece);
}

/**
 * Without names it is another study file, so it gets its own result and fingerprint. The figures
 * are the same.
 */
function anonymousResult(named: ArchiveResult, hide: Anonymiser): ArchiveResult {
  const study = hide.studyFile(named.study as Study);
  return { ...named, sha256: sha256(studyBytes(study)), study, result: synthesise(study) };
}

export function withoutNames(
  { head, rounds, history }: ArchiveStream,
  hide: Anonymiser,
): ArchiveStream {
  return {
    // A logo and a document number say whose study it is.
    head: hide.head({ ...head, report: undefined }),
    rounds: mapped(rounds, ({ round, responses, results }) => ({
      round: hide.round(round),
      responses: mapped(responses, (response) => hide.response(response)),
      results: mapped(results, (result) => anonymousResult(result, hide)),
    })),
    // A name in a picture or a document cannot be replaced.
    attachments: [],
    revisions: [],
    history: mapped(history, (event) => hide.event(event)),
  };
}
