import { eq, inArray } from "drizzle-orm";
import type { Database } from "@/db/client";
import { ballots, experts, participants, rounds, votes, workshops } from "@/db/schema";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { currentSections } from "@/lib/server/rounds/asked";
import type { BallotState, Reveal } from "@/lib/shared/workshop-protocol";
import { revealOf, type Vote, votesInTime } from "./reveal";

export interface BallotRecord {
  section: Section;
  vote: number;
  state: BallotState;
  openedAt: Date;
  voters: number;
  late: number;
  /** What the room saw: no names, and no reason that was held back. Absent if never revealed. */
  reveal?: Reveal;
}

export interface WorkshopRecord {
  id: string;
  roundNumber: number;
  startedAt: Date;
  endedAt: Date | null;
  /** In the panel's order. `id` is the expert's id in study files. */
  attendees: { id: string; name: string }[];
  /** In the order they were opened, without those in which nobody voted. */
  ballots: BallotRecord[];
}

async function ballotRecords(
  database: Database,
  workshopId: string,
  roundId: string,
): Promise<BallotRecord[]> {
  const sections = await currentSections(database, roundId);
  const ofWorkshop = eq(ballots.workshopId, workshopId);
  const rows = await database.select().from(ballots).where(ofWorkshop).orderBy(ballots.position);
  const cast = await database
    .select()
    .from(votes)
    .where(
      inArray(votes.ballotId, database.select({ id: ballots.id }).from(ballots).where(ofWorkshop)),
    );
  const votesIn = (id: string): Vote[] => cast.filter(({ ballotId }) => ballotId === id);
  return rows.flatMap(({ id, section: key, vote, state, openedAt }) => {
    const section = sections.find((candidate) => candidate.key === key);
    const own = votesIn(id);
    if (!section || own.length === 0) return [];
    const before = rows.find((other) => other.section === key && other.vote === vote - 1);
    const earlier = before && { vote: before.vote, votes: votesIn(before.id) };
    return {
      section,
      vote,
      state,
      openedAt,
      voters: votesInTime(own).length,
      late: own.filter(({ late }) => late).length,
      reveal: state === "revealed" ? revealOf(section, own, earlier) : undefined,
    };
  });
}

/** What happened in each of a study's workshops, oldest first. */
export async function workshopRecords(
  database: Database,
  studyId: string,
): Promise<WorkshopRecord[]> {
  const { id, roundId, startedAt, endedAt } = workshops;
  const rows = await database
    .select({ id, roundId, roundNumber: rounds.number, startedAt, endedAt })
    .from(workshops)
    .innerJoin(rounds, eq(rounds.id, roundId))
    .where(eq(workshops.studyId, studyId))
    .orderBy(startedAt);
  const records: WorkshopRecord[] = [];
  for (const { roundId: round, ...workshop } of rows) {
    const attendees = await database
      .select({ id: experts.key, name: experts.name })
      .from(participants)
      .innerJoin(experts, eq(experts.id, participants.expertId))
      .where(eq(participants.workshopId, workshop.id))
      .orderBy(experts.position);
    records.push({
      ...workshop,
      attendees,
      ballots: await ballotRecords(database, workshop.id, round),
    });
  }
  return records;
}
