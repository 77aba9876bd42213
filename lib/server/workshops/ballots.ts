import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type BallotRow, ballots, votes, type WorkshopRow } from "@/db/schema";
import { type Section, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { recordEvent } from "@/lib/server/audit/record";
import { Refusal } from "@/lib/server/platform/refusal";
import { currentSections } from "@/lib/server/rounds/asked";
import type { StudyAccess } from "@/lib/server/studies/access";
import type { BallotState } from "@/lib/shared/workshop-protocol";
import { reasonId } from "./reveal";
import { canVoteAgain } from "./views";

// The facilitator's commands on ballots. They run with the study's row locked.

export interface Floor {
  tx: Database;
  access: StudyAccess;
  workshop: WorkshopRow;
}

/** What to store in the workshop's row. Undefined where the command had been carried out already. */
export type Effect = Partial<WorkshopRow> | undefined;

const MOVED_ON = "The workshop has moved on since. Look at the screen, and try again.";

function ballotsOf({ tx, workshop }: Floor): Promise<BallotRow[]> {
  return tx
    .select()
    .from(ballots)
    .where(eq(ballots.workshopId, workshop.id))
    .orderBy(ballots.position);
}

async function findSection({ tx, workshop }: Floor, key: string): Promise<Section> {
  const sections = await currentSections(tx, workshop.roundId);
  const section = sections.find((candidate) => candidate.key === key);
  if (!section) throw new Refusal("This round does not ask about that. Reload the page.");
  return section;
}

async function findBallot({ tx, workshop }: Floor, id: string): Promise<BallotRow> {
  const [ballot] = await tx
    .select()
    .from(ballots)
    .where(and(eq(ballots.id, id), eq(ballots.workshopId, workshop.id)));
  if (!ballot) throw new Refusal(MOVED_ON);
  return ballot;
}

function refuseUnlessOnShow({ workshop }: Floor, { position }: BallotRow): void {
  if (position !== workshop.currentBallot) throw new Refusal(MOVED_ON);
}

function record(floor: Floor, action: string, section: Section, vote: number): Promise<void> {
  return recordEvent(floor.tx, floor.access.actor, action, { title: sectionTitle(section), vote });
}

async function openBallot(
  floor: Floor,
  all: readonly BallotRow[],
  section: Section,
  vote: number,
): Promise<Effect> {
  const position = (all.at(-1)?.position ?? 0) + 1;
  await Promise.all([
    floor.tx
      .insert(ballots)
      .values({ workshopId: floor.workshop.id, position, section: section.key, vote }),
    record(floor, "vote.opened", section, vote),
  ]);
  return { currentBallot: position };
}

export async function moveTo(floor: Floor, key: string): Promise<Effect> {
  const [section, all] = await Promise.all([findSection(floor, key), ballotsOf(floor)]);
  const latest = all.findLast((ballot) => ballot.section === key);
  if (!latest) return openBallot(floor, all, section, 1);
  if (latest.position === floor.workshop.currentBallot) return undefined;
  await record(floor, "workshop.moved", section, latest.vote);
  return { currentBallot: latest.position };
}

/** To the first of `ranked` that has not been visited. */
export async function moveToNext(
  floor: Floor,
  from: string | null,
  ranked: readonly string[],
): Promise<Effect> {
  const all = await ballotsOf(floor);
  const shown = all.find(({ position }) => position === floor.workshop.currentBallot);
  // A second click, or a second facilitator: the room has moved already, and must not skip an item.
  if ((shown?.id ?? null) !== from) return undefined;
  const visited = new Set(all.map(({ section }) => section));
  const next = ranked.find((key) => !visited.has(key));
  if (!next) throw new Refusal("The workshop has been to everything that this round asks.");
  return moveTo(floor, next);
}

async function setState(
  floor: Floor,
  ballot: BallotRow,
  state: BallotState,
  action: string,
): Promise<Effect> {
  refuseUnlessOnShow(floor, ballot);
  // This waits for the votes in flight, which share the row's lock.
  await floor.tx.update(ballots).set({ state }).where(eq(ballots.id, ballot.id));
  await record(floor, action, await findSection(floor, ballot.section), ballot.vote);
  return {};
}

/** A reason that was held back in an earlier vote stays so, until the facilitator lets it go. */
async function keepHolds({ tx }: Floor, { id, section }: BallotRow): Promise<void> {
  await tx.execute(sql`
    update votes set held = (
      select coalesce(jsonb_agg(distinct key), '[]')
      from votes other join ballots on ballots.id = other.ballot_id,
        jsonb_array_elements_text(other.held) key
      where other.expert_id = votes.expert_id and ballots.section = ${section}
        and other.entries->key->>'rationale' = votes.entries->key->>'rationale')
    where ballot_id = ${id}`);
}

export async function closeBallot(floor: Floor, id: string): Promise<Effect> {
  const ballot = await findBallot(floor, id);
  if (ballot.state !== "voting") return undefined;
  const effect = await setState(floor, ballot, "closed", "vote.closed");
  await keepHolds(floor, ballot);
  return effect;
}

export async function reopenBallot(floor: Floor, id: string): Promise<Effect> {
  const ballot = await findBallot(floor, id);
  if (ballot.state === "voting") return undefined;
  if (ballot.state === "revealed")
    throw new Refusal("These answers have been revealed. Vote again instead.");
  const effect = await setState(floor, ballot, "voting", "vote.reopened");
  await floor.tx.execute(sql`
    with arrived as (delete from votes where ballot_id = ${id} and late returning expert_id, entries)
    insert into votes (ballot_id, expert_id, entries) select ${id}, expert_id, entries from arrived
    on conflict (ballot_id, expert_id, late) do update set entries = excluded.entries`);
  return effect;
}

export async function revealBallot(floor: Floor, id: string): Promise<Effect> {
  const ballot = await findBallot(floor, id);
  if (ballot.state === "revealed") return undefined;
  if (ballot.state === "voting")
    throw new Refusal("Close the vote first, and look over the reasons.");
  return setState(floor, ballot, "revealed", "vote.revealed");
}

export async function holdReason(
  floor: Floor,
  choice: { ballot: string; reason: string; held: boolean },
): Promise<Effect> {
  const { tx } = floor;
  const ballot = await findBallot(floor, choice.ballot);
  if (ballot.state === "voting") throw new Refusal("Close the vote first.");
  const cast = await tx.select().from(votes).where(eq(votes.ballotId, ballot.id));
  const found = cast
    .flatMap((vote) => Object.keys(vote.entries).map((key) => ({ vote, key })))
    .find(({ vote, key }) => reasonId(vote, key) === choice.reason);
  if (!found) throw new Refusal("This reason is not in the vote.");
  const { vote, key } = found;
  if (vote.held.includes(key) === choice.held) return undefined;
  const held = choice.held ? [...vote.held, key] : vote.held.filter((other) => other !== key);
  await tx.update(votes).set({ held }).where(eq(votes.id, vote.id));
  const action = choice.held ? "reason.held" : "reason.shown";
  await record(floor, action, await findSection(floor, ballot.section), ballot.vote);
  return {};
}

export async function voteAgain(floor: Floor, id: string): Promise<Effect> {
  const ballot = await findBallot(floor, id);
  const all = await ballotsOf(floor);
  if (all.some(({ section, vote }) => section === ballot.section && vote > ballot.vote))
    return undefined;
  refuseUnlessOnShow(floor, ballot);
  if (ballot.state !== "revealed") throw new Refusal("Reveal this vote before taking another.");
  const section = await findSection(floor, ballot.section);
  if (!canVoteAgain({ state: ballot.state, section }))
    throw new Refusal(
      "Calibration questions are answered once: each expert's weight must rest on their own answers.",
    );
  return openBallot(floor, all, section, ballot.vote + 1);
}
