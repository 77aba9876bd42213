import { and, eq, gt, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import {
  acceptances,
  accounts,
  answers,
  auditEvents,
  decisions,
  type ExpertRow,
  feedback,
  type RoundRow,
  releasedReasons,
  responses,
  results,
  rounds,
  type StudyRow,
  studies,
} from "@/db/schema";
import { panelOf } from "@/lib/server/panel/queries";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { studyTextOf, wholeResultOf } from "@/lib/server/results/storage";
import { basisOf } from "@/lib/server/results/study-file";
import { submissionsUpTo } from "@/lib/server/rounds/current-answers";
import type { StudyAccess } from "@/lib/server/studies/access";
import { allTranslations } from "@/lib/server/translations/stored";
import { readAttachments } from "./attachments";
import {
  ARCHIVE_FORMAT,
  ARCHIVE_VERSION,
  type ArchiveEvent,
  type ArchiveHead,
  type ArchiveResponse,
  type ArchiveResult,
  type ArchiveRound,
  type ArchiveStream,
  type RoundStream,
} from "./format";
import { packProposing } from "./proposals";
import { packReportSettings, packRevisions } from "./revisions";
import { packWorkshops } from "./workshops";

/** An import's event holds all of one expert's answers, so a page of events must be short. */
const EVENTS_PER_QUERY = 100;

interface Source {
  tx: Database;
  study: StudyRow;
  /** The expert's id in files, by the id of their row. */
  keyOf: (expertId: string) => string;
}

async function readHead({ tx, study, keyOf }: Source, panel: ExpertRow[]): Promise<ArchiveHead> {
  const { item, reason, acceptedBy, acceptedAt } = acceptances;
  const translated = await allTranslations(tx, study.id);
  const accepted = await tx
    .select({ item, reason, acceptedBy, acceptedAt })
    .from(acceptances)
    .where(eq(acceptances.studyId, study.id))
    .orderBy(item);
  return {
    format: ARCHIVE_FORMAT,
    version: ARCHIVE_VERSION,
    title: study.title,
    description: study.description,
    createdAt: study.createdAt,
    archivedAt: study.archivedAt,
    settings: study.settings,
    model: study.model,
    weighting: study.weighting,
    thresholds: study.thresholds,
    appraisal: study.appraisal ?? undefined,
    resultsUse: study.resultsUse === "votes" ? "votes" : undefined,
    offeredForms: study.offeredForms ?? undefined,
    experts: panel.map(
      ({
        key,
        name,
        email,
        weight,
        assigned,
        exclusions,
        timeZone,
        language,
        invitationLanguage,
      }) => ({
        id: key,
        name,
        email,
        weight,
        assigned,
        exclusions,
        timeZone,
        language: language ?? undefined,
        invitationLanguage: invitationLanguage ?? undefined,
      }),
    ),
    decisions: await tx
      .select({ item: decisions.item, text: decisions.text })
      .from(decisions)
      .where(eq(decisions.studyId, study.id))
      .orderBy(decisions.item),
    acceptances: accepted.length > 0 ? accepted : undefined,
    translations: translated.length > 0 ? translated : undefined,
    proposing: await packProposing(tx, study.id, keyOf),
    report: await packReportSettings(tx, study.id),
  };
}

async function readRound({ tx, keyOf }: Source, round: RoundRow): Promise<ArchiveRound> {
  const { model, seeds, asked, openedAt, closedAt, deadline, timeZone } = round;
  const released = await tx
    .select()
    .from(releasedReasons)
    .where(eq(releasedReasons.roundId, round.id))
    .orderBy(releasedReasons.question, releasedReasons.text);
  const reasons = released.map(({ expertId, question, text }) => ({
    expert: keyOf(expertId),
    question,
    text,
  }));
  return {
    model,
    seeds,
    asked,
    openedAt,
    closedAt,
    deadline,
    timeZone,
    releasedReasons: reasons,
    agreed: round.agreed.length > 0 ? round.agreed : undefined,
    workshops: await packWorkshops(tx, round.id, keyOf),
  };
}

async function* readResponses(
  { tx, keyOf }: Source,
  round: RoundRow,
  onProgress: (share: number) => void,
): AsyncGenerator<ArchiveResponse> {
  const rows = await tx.select().from(responses).where(eq(responses.roundId, round.id));
  rows.sort((one, other) => (keyOf(one.expertId) < keyOf(other.expertId) ? -1 : 1));
  const { question, answer, rationale, updatedAt } = answers;
  for (const [position, row] of rows.entries()) {
    const { id, expertId, roundId: _round, voteRevision: _revision, voted, ...response } = row;
    onProgress(position / rows.length);
    const [shown] = await tx.select().from(feedback).where(eq(feedback.responseId, id));
    const entries = await tx
      .select({ question, answer, rationale, updatedAt })
      .from(answers)
      .where(eq(answers.responseId, id))
      .orderBy(question);
    yield {
      expert: keyOf(expertId),
      ...response,
      voted: voted ?? undefined,
      feedback: shown?.content ?? null,
      answers: entries,
    };
  }
}

async function* readResults(
  { tx, study }: Source,
  round: RoundRow,
  onProgress: (share: number) => void,
): AsyncGenerator<ArchiveResult> {
  const basis = basisOf(study, round, await submissionsUpTo(tx, round));
  const ids = await tx
    .select({ id: results.id })
    .from(results)
    .where(eq(results.roundId, round.id))
    .orderBy(results.createdAt);
  for (const [position, { id }] of ids.entries()) {
    onProgress(position / ids.length);
    const row = only(await tx.select().from(results).where(eq(results.id, id)));
    yield {
      createdAt: row.createdAt,
      current: row.basis === basis,
      sha256: row.sha256,
      study: JSON.parse(await studyTextOf(row)),
      result: wholeResultOf(row),
    };
  }
}

async function* readRounds(source: Source): AsyncGenerator<RoundStream> {
  const { tx, study } = source;
  const rows = await tx
    .select()
    .from(rounds)
    .where(eq(rounds.studyId, study.id))
    .orderBy(rounds.number);
  for (const [position, round] of rows.entries()) {
    const reportInRound = (share: number): void => reportProgress((position + share) / rows.length);
    yield {
      round: await readRound(source, round),
      responses: readResponses(source, round, (share) => reportInRound(share / 2)),
      results: readResults(source, round, (share) => reportInRound((1 + share) / 2)),
    };
  }
}

async function* readHistory({ tx, study }: Source): AsyncGenerator<ArchiveEvent> {
  const { id, at, actorKind, action, detail } = auditEvents;
  const name = sql<string | null>`coalesce(${accounts.name}, ${auditEvents.actorName})`;
  let lastId = 0;
  for (;;) {
    const page = await tx
      .select({ id, at, actorKind, name, action, detail })
      .from(auditEvents)
      .leftJoin(accounts, eq(accounts.id, auditEvents.actorId))
      .where(and(eq(auditEvents.studyId, study.id), gt(id, lastId)))
      .orderBy(id)
      .limit(EVENTS_PER_QUERY);
    for (const { id: eventId, ...event } of page) {
      lastId = eventId;
      yield event;
    }
    if (page.length < EVENTS_PER_QUERY) return;
  }
}

/**
 * Gives `write` the whole study as it was at one instant. The pieces can be read only until `write`
 * returns.
 */
export function packStudy<T>(
  access: StudyAccess,
  write: (archive: ArchiveStream) => Promise<T>,
): Promise<T> {
  const read = async (tx: Database): Promise<T> => {
    const study = only(await tx.select().from(studies).where(eq(studies.id, access.study.id)));
    const panel = await panelOf(tx, study.id);
    const keys = new Map(panel.map(({ id, key }) => [id, key]));
    const source: Source = { tx, study, keyOf: (id) => keys.get(id) ?? "" };
    return write({
      head: await readHead(source, panel),
      rounds: readRounds(source),
      attachments: readAttachments(tx, study.id),
      revisions: packRevisions(tx, study.id),
      history: readHistory(source),
    });
  };
  return db().transaction(read, { isolationLevel: "repeatable read", accessMode: "read only" });
}
