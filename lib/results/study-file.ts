import { createHash } from "node:crypto";
import { and, eq, isNotNull, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { answers, experts, type RoundRow, responses, type StudyRow, studies } from "@/db/schema";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { latestRound } from "@/lib/rounds/queries";
import type { StudyAccess } from "@/lib/studies/access";

export interface Submitter {
  id: string;
  name: string;
  weight: number;
  receipt: string | null;
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function submittersOf(database: Database, round: RoundRow): Promise<Submitter[]> {
  return database
    .select({ id: experts.key, name: experts.name, weight: experts.weight, receipt: responses.receipt })
    .from(responses)
    .innerJoin(experts, eq(experts.id, responses.expertId))
    .where(and(eq(responses.roundId, round.id), isNotNull(responses.submittedAt)))
    .orderBy(experts.position);
}

/** Changes whenever a new result would differ. A receipt stands for its answers, which cannot change under it. */
export function basisOf({ settings }: StudyRow, round: RoundRow, submitters: readonly Submitter[]): string {
  const { consistencyThreshold, randomIndex, merge } = settings;
  return sha256(JSON.stringify([round.id, consistencyThreshold, randomIndex, merge, submitters]));
}

export interface Snapshot {
  file: Study;
  /** Null before the first round, when the file holds the draft model and no experts. */
  source: { round: RoundRow; basis: string } | null;
}

/** The latest round's submitted responses as a study file, all read at one instant. */
export function snapshotStudy(access: StudyAccess): Promise<Snapshot> {
  const read = async (tx: Database): Promise<Snapshot> => {
    const study = only(await tx.select().from(studies).where(eq(studies.id, access.study.id)));
    const round = await latestRound(tx, study.id);
    const submitters = round ? await submittersOf(tx, round) : [];
    const file: Study = {
      format: STUDY_FORMAT,
      version: STUDY_VERSION,
      title: study.title,
      description: study.description || undefined,
      model: (round ?? study).model,
      settings: study.settings,
      experts: submitters.map(({ id, name, weight }) => ({ id, name, weight })),
      ...(round ? await submittedEntries(tx, round) : { answers: [] }),
    };
    return { file, source: round && { round, basis: basisOf(study, round, submitters) } };
  };
  return db().transaction(read, { isolationLevel: "repeatable read", accessMode: "read only" });
}

async function submittedEntries(tx: Database, round: RoundRow): Promise<Pick<Study, "answers" | "remarks">> {
  const rows = await tx
    .select({ expert: experts.key, question: answers.question, answer: answers.answer, rationale: answers.rationale })
    .from(answers)
    .innerJoin(responses, eq(responses.id, answers.responseId))
    .innerJoin(experts, eq(experts.id, responses.expertId))
    .where(and(eq(responses.roundId, round.id), isNotNull(responses.submittedAt)))
    // A fixed order, so that the same answers give the same file on any server.
    .orderBy(experts.position, sql`${answers.question} collate "C"`);
  const remarks = rows.flatMap(({ expert, question, answer, rationale }) =>
    !answer && rationale ? [{ expert, about: question, text: rationale }] : [],
  );
  return {
    answers: rows.flatMap(({ expert, question, answer, rationale }) =>
      answer ? [{ expert, question, answer, rationale: rationale || undefined }] : [],
    ),
    remarks: remarks.length > 0 ? remarks : undefined,
  };
}
