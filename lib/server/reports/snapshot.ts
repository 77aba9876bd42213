import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/rows";
import { type ReportSnapshot, results, revisions } from "@/db/schema";
import { facilitatorOf } from "@/lib/server/privacy/people";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { currentRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { minutesOf } from "@/lib/server/workshops/report-minutes";
import { reportSettingsOf } from "./settings";

export interface ReportContent {
  snapshot: ReportSnapshot;
  logo: Buffer | null;
}

/** What a report made now would say beyond its result. */
export async function presentContent(access: StudyAccess): Promise<ReportContent> {
  const { documentNumber, logo } = await reportSettingsOf(access);
  const snapshot: ReportSnapshot = {
    title: access.study.title,
    purpose: access.study.description,
    documentNumber,
    facilitator: (await facilitatorOf(db(), access.study)).name,
    verdicts: await verdictsOf(access),
    minutes: await minutesOf(access.study.id),
  };
  // As it will be read back, without undefined fields.
  return { snapshot: JSON.parse(JSON.stringify(snapshot)), logo };
}

/** Whether a report made now would differ from this revision, or needs a new result first. */
export async function hasMovedOn(access: StudyAccess, revisionId: string): Promise<boolean> {
  const frozen = only(
    await db()
      .select({ snapshot: revisions.snapshot, logo: revisions.logo, sha256: results.sha256 })
      .from(revisions)
      .innerJoin(results, eq(results.id, revisions.resultId))
      .where(eq(revisions.id, revisionId)),
  );
  const [round, latest, present] = await Promise.all([
    currentRound(access),
    findResult(access),
    presentContent(access),
  ]);
  if (!round || latest?.sha256 !== frozen.sha256) return true;
  // A new owner, or a new name of theirs, is no change to the assessment.
  const snapshot = { ...present.snapshot, facilitator: frozen.snapshot.facilitator };
  return (
    !isDeepStrictEqual(snapshot, frozen.snapshot) ||
    !isDeepStrictEqual(present.logo, frozen.logo) ||
    needsSynthesis(access, round, latest)
  );
}
