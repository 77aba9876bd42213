import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type ResultRow, results } from "@/db/schema";
import { queueAnalysis } from "@/lib/analysis/queue";
import { recordEvent } from "@/lib/audit/record";
import { isRating } from "@/lib/engine/methods/families";
import { type Result, synthesise } from "@/lib/engine/methods/methods";
import { readStudy } from "@/lib/engine/study/read-study";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { asksNothing } from "@/lib/rounds/queries";
import { Refusal } from "@/lib/server/refusal";
import { changeStudy, type StudyAccess } from "@/lib/studies/access";
import { watched } from "./computation";
import { resultColumns, studyColumns } from "./storage";
import { snapshotStudy } from "./study-file";

/** Computes and stores a result from the latest round's submitted responses, and returns its id. */
export async function synthesiseStudy(access: StudyAccess): Promise<string> {
  const { file, source } = await snapshotStudy(access);
  if (!source || (file.experts.length === 0 && !asksNothing(file.model)))
    throw new Refusal("Nobody has submitted yet, so there is nothing to combine.");
  // Through the same reader as "credence compute", so that the stored file is sure to give this result there.
  const study = readStudy(file);
  if (!study.ok)
    throw new Refusal(
      study.problems
        .slice(0, 5)
        .map(({ message }) => message)
        .join(" "),
    );
  const ofStudy = studyColumns(study.value);
  const store = (result: Result): Promise<string> =>
    changeStudy(access, async (tx) => {
      const id = await storeResult(tx, source.round.id, source.basis, {
        ...(await ofStudy),
        ...resultColumns(study.value, result),
      });
      await recordEvent(tx, access.actor, "result.made", { result: id, round: source.round.number });
      return id;
    });
  if (isRating(study.value)) return store(synthesise(study.value));
  return watched(access, async (control) => store(await inOwnThread("synthesise", study.value, control)));
}

/** Keeps a result with the text of its study file, and queues its analysis. */
export async function storeResult(
  tx: Database,
  roundId: string,
  basis: string,
  columns: Omit<ResultRow, "id" | "roundId" | "basis" | "createdAt">,
): Promise<string> {
  const { id } = only(
    await tx
      .insert(results)
      .values({ roundId, basis, ...columns })
      .returning({ id: results.id }),
  );
  await queueAnalysis(tx, id);
  return id;
}
