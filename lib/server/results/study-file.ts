import { eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, type StudyRow, studies } from "@/db/schema";
import type { Study } from "@/lib/engine/study/study-file";
import { sha256 } from "@/lib/server/platform/sha256";
import type { Submitted } from "@/lib/server/rounds/answer-sheets";
import { gatherCurrentAnswers } from "@/lib/server/rounds/current-answers";
import { latestRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";

import { agreedFor, type Sources, toStudyFile, weightingFor } from "./assemble";
import { controlsBasis, modelFor } from "./synthesised-model";

/**
 * Changes whenever a new result would differ. A receipt stands for its answers, which change under
 * it only by a workshop's votes.
 */
export function basisOf(
  study: StudyRow,
  round: RoundRow,
  submissions: readonly Submitted[],
): string {
  const { consistencyThreshold, randomIndex, merge } = study.settings;
  const panel = submissions.map(
    ({ expert: { name, weight, exclusions }, receipt, voteRevision }) => [
      name,
      weight,
      exclusions,
      receipt,
      ...(voteRevision ? [voteRevision] : []),
    ],
  );
  const agreed = agreedFor(study, round);
  return sha256(
    JSON.stringify([
      round.id,
      round.model,
      consistencyThreshold,
      randomIndex,
      merge,
      weightingFor(study, round),
      panel,
      ...controlsBasis(study, round),
      ...(agreed ? [agreed] : []),
    ]),
  );
}

/** The study, its latest round and the answers that stand in it, all read at one instant. */
export function readSources(access: StudyAccess): Promise<Sources> {
  const read = async (tx: Database): Promise<Sources> => {
    const study = only(await tx.select().from(studies).where(eq(studies.id, access.study.id)));
    const round = await latestRound(tx, study.id);
    return {
      study,
      round,
      ...(round
        ? await gatherCurrentAnswers(tx, round, modelFor(study, round))
        : { submissions: [], standing: [] }),
    };
  };
  return db().transaction(read, { isolationLevel: "repeatable read", accessMode: "read only" });
}

/** The forms on offer are in this file, but not in a result's, whose fingerprint they would change. */
export async function snapshotStudy(access: StudyAccess): Promise<Study> {
  const sources = await readSources(access);
  const { offeredForms } = sources.study;
  return { ...toStudyFile(sources), ...(offeredForms && { offeredForms }) };
}
