import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type ResultRow, results } from "@/db/schema";
import { queueAnalysis } from "@/lib/analysis/queue";
import { recordEvent } from "@/lib/audit/record";
import { isRating } from "@/lib/engine/methods/families";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { Refusal } from "@/lib/server/refusal";
import { changeStudy, type StudyAccess } from "@/lib/studies/access";
import { NOBODY_YET, toCheckedStudy } from "./assemble";
import { watched } from "./computation";
import { type ResultColumns, resultColumns, studyColumns, synthesiseColumns } from "./storage";
import { basisOf, readSources } from "./study-file";

/** Computes and stores a result from the latest round's submitted responses, and returns its id. */
export async function synthesiseStudy(access: StudyAccess): Promise<string> {
  const sources = await readSources(access);
  const { round, submissions } = sources;
  if (!round) throw new Refusal(NOBODY_YET);
  const study = toCheckedStudy(sources);

  const store = async (compute: () => Promise<ResultColumns>): Promise<string> => {
    // Together, so that another core compresses the file meanwhile.
    const [file, result] = await Promise.all([studyColumns(study), compute()]);
    const columns = { ...file, ...result };
    return changeStudy(access, async (tx) => {
      const id = await storeResult(tx, round.id, basisOf(sources.study, round, submissions), columns);
      await recordEvent(tx, access.actor, "result.made", { result: id, round: round.number });
      return id;
    });
  };
  if (isRating(study)) return store(async () => synthesiseColumns(study));
  return watched(access, (control) =>
    store(async () => resultColumns(study, await inOwnThread("synthesise", study, control))),
  );
}

/** Keeps a result with the text of its study file, and queues its analysis. */
export async function storeResult(
  tx: Database,
  roundId: string,
  basis: string,
  columns: Omit<ResultRow, "id" | "roundId" | "basis" | "createdAt">,
): Promise<string> {
  // A plan made for these very values would copy their megabytes several times over.
  await tx.execute(sql`set local plan_cache_mode = force_generic_plan`);
  const { id } = only(
    await tx
      .insert(results)
      .values({ roundId, basis, ...columns })
      .returning({ id: results.id }),
  );
  await tx.execute(sql`set local plan_cache_mode = default`);
  await queueAnalysis(tx, id);
  return id;
}
