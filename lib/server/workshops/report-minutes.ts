import { and, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { ballots, proposals, rounds } from "@/db/schema";
import type { Minutes } from "@/lib/engine/review/minutes";
import { currentSections } from "@/lib/server/rounds/asked";
import { minuteItem } from "./minute-items";
import { type WorkshopRecord, workshopRecords } from "./minutes";

const MAX_WORKSHOPS = 30;
/** Of all workshops together. */
const MAX_ITEMS = 300;
const MAX_ADDED = 200;

/** From its start until the next workshop's, so that a value put right afterwards is minuted so. */
interface Period {
  from: Date;
  until: Date | undefined;
}

async function addedIn(
  studyId: string,
  { startedAt, endedAt }: WorkshopRecord,
): Promise<Minutes["added"]> {
  const { kind, targetKind, text, acceptedAs, createdAt } = proposals;
  const rows = await db()
    .select({ kind, targetKind, text, acceptedAs, createdAt })
    .from(proposals)
    .where(and(eq(proposals.studyId, studyId), eq(proposals.state, "accepted")))
    .orderBy(createdAt, text);
  return rows
    .filter((row) => row.createdAt >= startedAt && (!endedAt || row.createdAt <= endedAt))
    .slice(0, MAX_ADDED)
    .map((row) => ({ kind: row.targetKind ?? row.kind, name: row.acceptedAs ?? row.text }));
}

async function minutesOfOne(
  studyId: string,
  record: WorkshopRecord,
  { from, until }: Period,
  maxItems: number,
): Promise<Minutes> {
  const { roundNumber, startedAt, endedAt, attendees } = record;
  const [round] = await db()
    .select({ id: rounds.id, agreed: rounds.agreed })
    .from(rounds)
    .where(and(eq(rounds.studyId, studyId), eq(rounds.number, roundNumber)));
  const agreed = new Map(
    round?.agreed
      .filter(({ at }) => new Date(at) >= from && (!until || new Date(at) < until))
      .map((entry) => [entry.question, entry]),
  );
  const opened = await db()
    .select({ section: ballots.section })
    .from(ballots)
    .where(eq(ballots.workshopId, record.id))
    .orderBy(ballots.position);
  const sections = new Map(
    (round ? await currentSections(db(), round.id) : []).map((section) => [section.key, section]),
  );
  const visited = [...new Set(opened.map(({ section }) => section))].flatMap(
    (key) => sections.get(key) ?? [],
  );
  const items = visited.slice(0, maxItems).map((section) => {
    const own = record.ballots.filter((ballot) => ballot.section.key === section.key);
    return minuteItem(section, own, agreed);
  });
  return {
    roundNumber,
    startedAt: startedAt.toISOString(),
    endedAt: endedAt?.toISOString() ?? null,
    attendees,
    items,
    omitted: visited.length - items.length,
    added: await addedIn(studyId, record),
  };
}

/** Of the latest workshops that anyone attended, oldest first. Undefined if there are none. */
export async function minutesOf(studyId: string): Promise<Minutes[] | undefined> {
  const records = (await workshopRecords(db(), studyId))
    .filter(({ attendees }) => attendees.length > 0)
    .slice(-MAX_WORKSHOPS);
  const minutes: Minutes[] = [];
  let itemsLeft = MAX_ITEMS;
  for (const [position, record] of records.entries()) {
    const period = { from: record.startedAt, until: records[position + 1]?.startedAt };
    const share = Math.floor(itemsLeft / (records.length - position));
    const own = await minutesOfOne(studyId, record, period, share);
    itemsLeft -= own.items.length;
    minutes.push(own);
  }
  return minutes.length > 0 ? minutes : undefined;
}
