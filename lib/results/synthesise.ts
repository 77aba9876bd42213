import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type ResultRow, results } from "@/db/schema";
import { queueAnalysis } from "@/lib/analysis/queue";
import { recordEvent } from "@/lib/audit/record";
import { isRating } from "@/lib/engine/methods/families";
import { type Result, synthesise } from "@/lib/engine/methods/methods";
import { sum } from "@/lib/engine/vector";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { Refusal } from "@/lib/server/refusal";
import { changeStudy, type StudyAccess } from "@/lib/studies/access";
import { NOBODY_YET, type Sources, toCheckedStudy } from "./assemble";
import { watched } from "./computation";
import { resultColumns, studyColumns } from "./storage";
import { basisOf, readSources } from "./study-file";

/** From about 20,000 answers, a second thread gains more than it takes to start. */
const LARGE_CHARACTERS = 1_000_000;

/** The stored file takes as long to write as the result to compute, so a large one is written on another core. */
async function writeAside(sources: Sources): ReturnType<typeof studyColumns> {
  const columns = await inOwnThread("writeStudy", sources);
  return { ...columns, studyFile: Buffer.from(columns.studyFile) };
}

/** Computes and stores a result from the latest round's submitted responses, and returns its id. */
export async function synthesiseStudy(access: StudyAccess): Promise<string> {
  const sources = await readSources(access);
  const { round, gathering } = sources;
  if (!round || !gathering) throw new Refusal(NOBODY_YET);
  const isLarge = sum(gathering.sheets.map(({ answers }) => answers.length)) > LARGE_CHARACTERS;
  const aside = isLarge ? writeAside(sources) : undefined;
  // Whatever the thread refuses is refused here first, and nobody then waits for it.
  aside?.catch(() => {});
  const study = toCheckedStudy(sources);

  const store = async (result: Result): Promise<string> => {
    const columns = { ...resultColumns(study, result), ...(await (aside ?? studyColumns(study))) };
    return changeStudy(access, async (tx) => {
      const id = await storeResult(tx, round.id, basisOf(sources.study, round, gathering.submissions), columns);
      await recordEvent(tx, access.actor, "result.made", { result: id, round: round.number });
      return id;
    });
  };
  if (isRating(study)) return store(synthesise(study));
  return watched(access, async (control) => store(await inOwnThread("synthesise", study, control)));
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
