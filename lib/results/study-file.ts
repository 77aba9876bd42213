import { eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, type StudyRow, studies } from "@/db/schema";
import { groupIds } from "@/lib/engine/methods/methods";
import type { Weighting } from "@/lib/engine/panel/weighting";
import { type AnswerRow, type Remark, STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { latestRound } from "@/lib/rounds/queries";
import { type Standing, type Submitted, standingAnswers, submissionsUpTo } from "@/lib/rounds/standing";
import { sha256 } from "@/lib/sha256";
import type { StudyAccess } from "@/lib/studies/access";

/** The seeds are those that the round asked, but a true value can still be corrected afterwards. */
function weightingFor({ weighting }: StudyRow, round: RoundRow | null): Weighting {
  if (!round) return weighting;
  const seeds = round.seeds.map((asked) => {
    const now = weighting.seeds?.find(
      ({ id, name, log }) => id === asked.id && name === asked.name && !log === !asked.log,
    );
    return { ...asked, truth: (now ?? asked).truth };
  });
  return { ...weighting, seeds: seeds.length > 0 ? seeds : undefined };
}

/** Changes whenever a new result would differ. A receipt stands for its answers, which cannot change under it. */
export function basisOf(study: StudyRow, round: RoundRow, submissions: readonly Submitted[]): string {
  const { consistencyThreshold, randomIndex, merge } = study.settings;
  const panel = submissions.map(({ expert: { name, weight, exclusions }, receipt }) => [
    name,
    weight,
    exclusions,
    receipt,
  ]);
  return sha256(
    JSON.stringify([
      round.id,
      round.model,
      consistencyThreshold,
      randomIndex,
      merge,
      weightingFor(study, round),
      panel,
    ]),
  );
}

export interface Snapshot {
  file: Study;
  /** Null before the first round, when the file holds the draft model and no experts. */
  source: { round: RoundRow; basis: string } | null;
}

/** The answers that stand in the latest round as a study file, all read at one instant. */
export function snapshotStudy(access: StudyAccess): Promise<Snapshot> {
  const read = async (tx: Database): Promise<Snapshot> => {
    const study = only(await tx.select().from(studies).where(eq(studies.id, access.study.id)));
    const round = await latestRound(tx, study.id);
    if (!round) return { file: toStudyFile(study, null, []), source: null };
    const submissions = await submissionsUpTo(tx, round);
    return {
      file: toStudyFile(study, round, await standingAnswers(tx, round, submissions)),
      source: { round, basis: basisOf(study, round, submissions) },
    };
  };
  return db().transaction(read, { isolationLevel: "repeatable read", accessMode: "read only" });
}

function toStudyFile(study: StudyRow, round: RoundRow | null, standing: readonly Standing[]): Study {
  const { model } = round ?? study;
  const groups = new Set(groupIds(model));
  const answers: AnswerRow[] = [];
  const remarks: Remark[] = [];
  for (const {
    expert: { key: expert },
    questions,
    answers: given,
    rationales,
  } of standing) {
    questions.forEach((question, position) => {
      const answer = given[position];
      const rationale = rationales.get(question);
      if (answer) answers.push(rationale ? { expert, question, answer, rationale } : { expert, question, answer });
      else if (rationale) remarks.push({ expert, about: question, text: rationale });
    });
  }
  const exclusions = standing.flatMap(({ expert }) =>
    expert.exclusions
      .filter(({ group }) => group === undefined || groups.has(group))
      .map((exclusion) => ({ expert: expert.key, ...exclusion })),
  );
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    title: study.title,
    description: study.description || undefined,
    model,
    settings: study.settings,
    experts: standing.map(({ expert: { key, name, weight }, roundNumber, onPaper }) => ({
      ...{ id: key, name, weight },
      onPaper: onPaper || undefined,
      fromRound: roundNumber === round?.number ? undefined : roundNumber,
    })),
    weighting: weightingFor(study, round),
    exclusions: exclusions.length > 0 ? exclusions : undefined,
    answers,
    remarks: remarks.length > 0 ? remarks : undefined,
  };
}
