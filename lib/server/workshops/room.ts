import { db, driverOf } from "@/db/client";
import type { BallotRow, ExpertRow } from "@/db/schema";
import type { AgreedEntry, ResultsUse } from "@/lib/engine/agreed/agreed-value";
import { assignedSections } from "@/lib/engine/questions/assignment";
import { requiredQuestions, type Section } from "@/lib/engine/questions/questionnaire";
import { currentSections } from "@/lib/server/rounds/asked";
import type {
  BallotView,
  Invitation,
  PanelSeat,
  WaitingGuest,
} from "@/lib/shared/workshop-protocol";
import { invitationTo } from "./code";
import { HERE_SECONDS } from "./presence";
import { revealOf, type Vote } from "./reveal";

export interface Seat extends PanelSeat {
  linkVersion: number;
  hasVoted: boolean;
  late: boolean;
}

/** All of a live workshop, names and hidden votes included. Only `views.ts` says who sees what. */
export interface Room {
  id: string;
  round: string;
  title: string;
  proposing: boolean;
  startedAt: string;
  invitation: Invitation | null;
  /** By the expert's id, in the panel's order. */
  seats: Map<string, Seat>;
  waiting: WaitingGuest[];
  ballots: BallotSummary[];
  ballot: BallotView | null;
  votes: Vote[];
  /** Those of the section on show. */
  agreed: AgreedEntry[];
  resultsUse: ResultsUse;
}

export interface RoomState {
  version: number;
  room: Room | null;
}

type BallotSummary = Pick<BallotRow, "id" | "position" | "section" | "vote" | "state">;

interface Member
  extends Pick<ExpertRow, "id" | "name" | "linkVersion" | "assigned">,
    Pick<PanelSeat, "attending" | "here"> {
  /** Read only for an expert with parts assigned, who keeps the sections they have answered in. */
  answeredKeys: string[] | null;
}

interface RoomRow {
  id: string;
  version: number;
  live: boolean;
  round: string;
  title: string;
  proposing: boolean;
  startedAt: string;
  code: string | null;
  codeExpiresAt: string | null;
  currentBallot: number | null;
  agreed: AgreedEntry[];
  resultsUse: ResultsUse;
  panel: Member[] | null;
  waiting: WaitingGuest[] | null;
  ballots: BallotSummary[] | null;
  /** Of the ballot on show, and of the vote before it on the same section. */
  votes: (Vote & { vote: number })[] | null;
}

/** One statement, so that it is one instant, and one trip between a move and the phones. */
async function readRow(studyId: string): Promise<RoomRow | undefined> {
  const [row] = await driverOf(db())<RoomRow[]>`
    select w.id, version, ended_at is null as live, round_id as round, title, code,
      to_json(started_at) as "startedAt", to_json(code_expires_at) as "codeExpiresAt",
      current_ballot as "currentBallot", results_use as "resultsUse",
      exists(select from proposal_settings where study_id = w.study_id and is_open) as proposing,
      (select agreed::json from rounds where id = w.round_id) as agreed,
      (select json_agg(json_build_object(
          'id', e.id, 'name', name, 'linkVersion', link_version, 'assigned', assigned,
          'attending', seen_at is not null,
          'here', coalesce(seen_at > now() - make_interval(secs => ${HERE_SECONDS}), false),
          'answeredKeys', (
            select json_agg(question) from responses r join answers on response_id = r.id
            where assigned is not null and r.round_id = w.round_id and r.expert_id = e.id
              and answer is not null)
        ) order by position)
        from experts e left join participants on expert_id = e.id and workshop_id = w.id
        where ended_at is null and e.study_id = w.study_id) as panel,
      (select json_agg(json_build_object('id', id, 'name', name, 'tag', tag) order by created_at)
        from guests where workshop_id = w.id and state = 'waiting') as waiting,
      (select json_agg(ballot order by position) from (
        select id, position, section, vote, state from ballots
        where ended_at is null and workshop_id = w.id) ballot) as ballots,
      (select json_agg(cast_vote) from (
        select votes.id, expert_id as "expertId", late, entries, held, b.vote
        from ballots shown
        join ballots b on b.workshop_id = w.id and b.section = shown.section
          and (b.id = shown.id or (shown.state = 'revealed' and b.vote = shown.vote - 1))
        join votes on ballot_id = b.id
        where ended_at is null and shown.workshop_id = w.id and shown.position = current_ballot
      ) cast_vote) as votes
    from (select * from workshops where study_id = ${studyId} order by version desc limit 1) w
    join studies on studies.id = w.study_id`;
  return row;
}

function seatOf(member: Member, section: Section | undefined, votes: readonly Vote[]): Seat {
  const { assigned, answeredKeys, ...person } = member;
  const own = votes.filter(({ expertId }) => expertId === member.id);
  const inTime = own.find(({ late }) => !late);
  const asked = assignedSections(section ? [section] : [], assigned, new Set(answeredKeys));
  const required = section ? requiredQuestions(section) : [];
  return {
    ...person,
    asked: asked.length > 0,
    answered: inTime !== undefined && required.every(({ key }) => inTime.entries[key]?.answer),
    hasVoted: inTime !== undefined,
    late: own.some(({ late }) => late),
  };
}

async function readRoom(studyId: string): Promise<RoomState> {
  const row = await readRow(studyId);
  if (!row?.live) return { version: row?.version ?? 0, room: null };
  const ballots = row.ballots ?? [];
  const shown = ballots.find(({ position }) => position === row.currentBallot);
  const sections = shown ? await currentSections(db(), row.round) : [];
  const section = sections.find(({ key }) => key === shown?.section);
  const votesIn = (number: number): Vote[] =>
    row.votes?.filter(({ vote }) => vote === number) ?? [];
  const votes = shown ? votesIn(shown.vote) : [];
  const keys = new Set(section?.questions.map(({ key }) => key));
  const agreed = row.agreed.filter(({ question }) => keys.has(question));
  let ballot: BallotView | null = null;
  if (shown && section) {
    const { id, vote, state } = shown;
    const earlier = vote > 1 ? { vote: vote - 1, votes: votesIn(vote - 1) } : undefined;
    ballot = { id, section, vote, state };
    if (state === "revealed") ballot.reveal = revealOf(section, votes, earlier);
    if (state === "revealed" && agreed.length > 0)
      ballot.agreed = Object.fromEntries(agreed.map(({ question, answer }) => [question, answer]));
  }
  const codeExpiresAt = row.codeExpiresAt ? new Date(row.codeExpiresAt) : null;
  const room: Room = {
    id: row.id,
    round: row.round,
    title: row.title,
    proposing: row.proposing,
    startedAt: new Date(row.startedAt).toISOString(),
    invitation: invitationTo({ code: row.code, codeExpiresAt }),
    seats: new Map(row.panel?.map((member) => [member.id, seatOf(member, section, votes)])),
    waiting: row.waiting ?? [],
    ballots,
    ballot,
    votes,
    agreed,
    resultsUse: row.resultsUse,
  };
  return { version: row.version, room };
}

const readings = new Map<string, { running: Promise<RoomState>; next?: Promise<RoomState> }>();

/**
 * The state as of this call or later. All who ask while a reading is under way share the next one,
 * so a room of polling phones costs little more than one.
 */
export function loadRoom(studyId: string): Promise<RoomState> {
  const reading = readings.get(studyId);
  if (reading) {
    const again = (): Promise<RoomState> => loadRoom(studyId);
    reading.next ??= reading.running.then(again, again);
    return reading.next;
  }
  const running = readRoom(studyId).finally(() => readings.delete(studyId));
  readings.set(studyId, { running });
  return running;
}
