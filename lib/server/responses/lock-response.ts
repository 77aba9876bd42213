import { type Database, driverOf } from "@/db/client";
import type { ExpertRow, ResponseRow, RoundRow } from "@/db/schema";
import { LockNotAvailable } from "@/lib/server/platform/locks";
import { tryLockStudyShared } from "@/lib/server/rounds/study-lock";
import type { SavedEntry } from "@/lib/shared/expert-protocol";

// Plain SQL, which the driver prepares once and sends together: the query builder took most of a
// save's time.

/** A round without its model, which can be megabytes. */
export type RoundState = Pick<RoundRow, "id" | "number" | "closedAt">;

export type ResponseMarks = Pick<
  ResponseRow,
  "id" | "startedAt" | "submittedAt" | "receipt" | "onPaper"
>;

interface Locked {
  expert?: ExpertRow;
  /** The latest. */
  round?: RoundState;
  response?: ResponseMarks;
  entries: Map<string, SavedEntry>;
  /** Whether the expert has taken part in a workshop on this round. */
  isParticipant: boolean;
}

interface StateRow extends Pick<ResponseMarks, "receipt" | "onPaper"> {
  roundId: string;
  isParticipant: boolean;
  number: number;
  id: string | null;
  closedAt: string | null;
  startedAt: string | null;
  submittedAt: string | null;
  entries: (SavedEntry & { question: string })[] | null;
}

const toDate = (time: string | null): Date | null => (time === null ? null : new Date(time));

/**
 * Until the transaction ends, the round cannot close, the link cannot be revoked, and this expert's
 * other requests wait. It does not wait for those locks itself, so run it in
 * `transactionWhenUnlocked`.
 */
export async function lockResponse(
  tx: Database,
  expertId: string,
  keys: string[],
): Promise<Locked> {
  const sql = driverOf(tx);
  const [[expert], [state]] = await Promise.all([
    sql<(ExpertRow & { hasStudyLock: boolean })[]>`
      select *, study_id as "studyId", link_version as "linkVersion", time_zone as "timeZone",
        ${tryLockStudyShared(sql, sql`study_id`)} as "hasStudyLock"
      from experts where id = ${expertId}
      for no key update nowait`,
    // A statement of its own, so that it sees whatever was committed before the one above got its
    // locks.
    sql<StateRow[]>`
      select rounds.id as "roundId", number, to_json(closed_at) as "closedAt", responses.id, receipt, on_paper as "onPaper",
        to_json(started_at) as "startedAt", to_json(submitted_at) as "submittedAt",
        exists(
          select from participants join workshops on workshops.id = workshop_id
          where participants.expert_id = ${expertId} and workshops.round_id = rounds.id
        ) as "isParticipant",
        (select json_agg(entry) from (
          select question, answer, rationale, revision from answers
          where response_id = responses.id and question = any(array(select json_array_elements_text(${JSON.stringify(keys)}::text::json)))
        ) entry) as entries
      from rounds left join responses on round_id = rounds.id and expert_id = ${expertId}
      where study_id = (select study_id from experts where id = ${expertId})
      order by number desc limit 1`,
  ]);
  if (expert && !expert.hasStudyLock) throw new LockNotAvailable();
  if (!state) return { expert, entries: new Map(), isParticipant: false };
  const { id, receipt, onPaper } = state;
  return {
    expert,
    isParticipant: state.isParticipant,
    round: { id: state.roundId, number: state.number, closedAt: toDate(state.closedAt) },
    response:
      id === null
        ? undefined
        : {
            id,
            receipt,
            onPaper,
            startedAt: toDate(state.startedAt),
            submittedAt: toDate(state.submittedAt),
          },
    entries: new Map(state.entries?.map(({ question, ...entry }) => [question, entry])),
  };
}
