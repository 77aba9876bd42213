import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { inBatches, only } from "@/db/rows";
import {
  acceptances,
  auditEvents,
  decisions,
  experts,
  feedback,
  releasedReasons,
  responses,
  results,
  rounds,
  type StudyRow,
  studies,
} from "@/db/schema";
import type { Result } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import type { Account } from "@/lib/server/accounts/sign-ins";
import { recordEvent } from "@/lib/server/audit/record";
import { insertEntries } from "@/lib/server/responses/insert-entries";
import { resultColumns, studyColumns } from "@/lib/server/results/storage";
import { basisOf } from "@/lib/server/results/study-file";
import { storeResult } from "@/lib/server/results/synthesise";
import { submissionsUpTo } from "@/lib/server/rounds/current-answers";
import { storeTranslations } from "@/lib/server/translations/stored";
import { insertAttachment } from "./attachments";
import type { ArchiveResponse, ArchiveResult, ArchiveStream, RoundStream } from "./format";
import { insertProposing } from "./proposals";
import { insertReportSettings, insertRevision } from "./revisions";
import { insertWorkshop } from "./workshops";

const EVENTS_PER_STATEMENT = 100;

interface Target {
  tx: Database;
  study: StudyRow;
  /** The id of an expert's row, by their id in files. */
  idOf: (expert: string) => string;
}

async function insertResponse(
  { tx, idOf }: Target,
  roundId: string,
  packed: ArchiveResponse,
): Promise<void> {
  const { expert, answers, feedback: content, ...response } = packed;
  const { id: responseId } = only(
    await tx
      .insert(responses)
      .values({ ...response, roundId, expertId: idOf(expert) })
      .returning({ id: responses.id }),
  );
  await insertEntries(tx, responseId, answers);
  if (content) await tx.insert(feedback).values({ responseId, content });
}

async function insertResult(
  { tx }: Target,
  roundId: string,
  basis: string,
  packed: ArchiveResult,
): Promise<void> {
  const study = packed.study as Study;
  const id = await storeResult(tx, roundId, packed.current ? basis : "", {
    ...(await studyColumns(study)),
    ...resultColumns(study, packed.result as Result),
  });
  await tx.update(results).set({ createdAt: packed.createdAt }).where(eq(results.id, id));
}

/**
 * No reminder is scheduled for an open round: its experts are the original's, who have not been
 * given these links.
 */
async function insertRound(target: Target, number: number, packed: RoundStream): Promise<void> {
  const { tx, study, idOf } = target;
  const { releasedReasons: released, workshops = [], ...details } = packed.round;
  const round = only(
    await tx
      .insert(rounds)
      .values({ ...details, studyId: study.id, number })
      .returning(),
  );
  for (const batch of inBatches(released)) {
    const rows = batch.map(({ expert, ...reason }) => ({
      ...reason,
      roundId: round.id,
      expertId: idOf(expert),
    }));
    await tx.insert(releasedReasons).values(rows);
  }
  for (const workshop of workshops) await insertWorkshop(tx, round, workshop, idOf);
  for await (const response of packed.responses) await insertResponse(target, round.id, response);
  const basis = basisOf(study, round, await submissionsUpTo(tx, round));
  for await (const result of packed.results) await insertResult(target, round.id, basis, result);
}

async function insertHistory(
  { tx, study }: Target,
  history: ArchiveStream["history"],
): Promise<void> {
  let batch: (typeof auditEvents.$inferInsert)[] = [];
  for await (const { name, ...event } of history) {
    batch.push({ ...event, actorName: name, studyId: study.id });
    if (batch.length < EVENTS_PER_STATEMENT) continue;
    await tx.insert(auditEvents).values(batch);
    batch = [];
  }
  if (batch.length > 0) await tx.insert(auditEvents).values(batch);
}

/**
 * Stores checked pieces as a new study of this account, and returns its id. Its experts get new
 * links.
 */
export async function unpackStudy(
  tx: Database,
  account: Account,
  archive: ArchiveStream,
): Promise<string> {
  const {
    format: _format,
    version: _version,
    experts: panel,
    decisions: decided,
    acceptances: accepted = [],
    translations = [],
    proposing,
    report,
    ...details
  } = archive.head;
  const study = only(
    await tx
      .insert(studies)
      .values({ ...details, ownerId: account.id })
      .returning(),
  );
  const studyId = study.id;
  const members = panel.map(({ id, ...expert }, position) => ({
    ...expert,
    key: id,
    position,
    studyId,
  }));
  const rows = members.length > 0 ? await tx.insert(experts).values(members).returning() : [];
  const ids = new Map(rows.map(({ key, id }) => [key, id]));
  const target: Target = { tx, study, idOf: (expert) => ids.get(expert) ?? "" };
  for (const batch of inBatches(decided))
    await tx.insert(decisions).values(batch.map((row) => ({ ...row, studyId })));
  for (const batch of inBatches(accepted))
    await tx.insert(acceptances).values(batch.map((row) => ({ ...row, studyId })));
  await storeTranslations(tx, studyId, translations);
  if (proposing) await insertProposing(tx, studyId, proposing, ids);
  let number = 1;
  for await (const round of archive.rounds) await insertRound(target, number++, round);
  for await (const file of archive.attachments) await insertAttachment(tx, studyId, file);
  if (report) await insertReportSettings(tx, studyId, report);
  for await (const revision of archive.revisions) await insertRevision(tx, studyId, revision);
  await insertHistory(target, archive.history);
  await recordEvent(tx, { actorKind: "facilitator", actorId: account.id, studyId }, "study.moved");
  return studyId;
}
