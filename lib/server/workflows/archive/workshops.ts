import { eq, inArray } from "drizzle-orm";
import type { Database } from "@/db/client";
import { inBatches, only } from "@/db/rows";
import { ballots, participants, type RoundRow, votes, workshops } from "@/db/schema";
import type { ArchiveWorkshop } from "./format";

const byExpert = (one: { expert: string }, other: { expert: string }): number =>
  Number(one.expert > other.expert) - Number(one.expert < other.expert);

/** Without their codes and guests. Undefined where the round had none. */
export async function packWorkshops(
  tx: Database,
  roundId: string,
  keyOf: (expertId: string) => string,
): Promise<ArchiveWorkshop[] | undefined> {
  const rows = await tx
    .select()
    .from(workshops)
    .where(eq(workshops.roundId, roundId))
    .orderBy(workshops.version);
  const packed: ArchiveWorkshop[] = [];
  for (const { id, startedAt, endedAt } of rows) {
    const joined = await tx.select().from(participants).where(eq(participants.workshopId, id));
    const ofWorkshop = eq(ballots.workshopId, id);
    const taken = await tx.select().from(ballots).where(ofWorkshop).orderBy(ballots.position);
    const cast = await tx
      .select()
      .from(votes)
      .where(inArray(votes.ballotId, tx.select({ id: ballots.id }).from(ballots).where(ofWorkshop)))
      .orderBy(votes.late);
    packed.push({
      startedAt,
      endedAt,
      participants: joined
        .map(({ expertId, joinedAt }) => ({ expert: keyOf(expertId), joinedAt }))
        .sort(byExpert),
      ballots: taken.map(({ id: ballotId, section, vote, state, openedAt }) => ({
        section,
        vote,
        state,
        openedAt,
        votes: cast
          .filter((row) => row.ballotId === ballotId)
          .map(({ expertId, late, entries, held }) => ({
            expert: keyOf(expertId),
            late,
            entries,
            held,
          }))
          .sort(byExpert),
      })),
    });
  }
  return packed.length > 0 ? packed : undefined;
}

/** One that was live arrives ended: its room is on the other server. */
export async function insertWorkshop(
  tx: Database,
  round: RoundRow,
  packed: ArchiveWorkshop,
  idOf: (expert: string) => string,
): Promise<void> {
  const { id: workshopId } = only(
    await tx
      .insert(workshops)
      .values({
        studyId: round.studyId,
        roundId: round.id,
        version: (await tx.$count(workshops, eq(workshops.studyId, round.studyId))) + 1,
        startedAt: packed.startedAt,
        endedAt: packed.endedAt ?? new Date(),
      })
      .returning(),
  );
  for (const batch of inBatches(packed.participants)) {
    const rows = batch.map(({ expert, joinedAt }) => ({
      workshopId,
      expertId: idOf(expert),
      joinedAt,
    }));
    await tx.insert(participants).values(rows);
  }
  for (const [index, { votes: cast, state, ...ballot }] of packed.ballots.entries()) {
    const { id: ballotId } = only(
      await tx
        .insert(ballots)
        .values({
          ...ballot,
          workshopId,
          position: index + 1,
          state: state === "voting" ? "closed" : state,
        })
        .returning(),
    );
    for (const batch of inBatches(cast)) {
      const rows = batch.map(({ expert, ...vote }) => ({
        ...vote,
        ballotId,
        expertId: idOf(expert),
      }));
      await tx.insert(votes).values(rows);
    }
  }
}
