import { and, eq } from "drizzle-orm";
import * as z from "zod/mini";
import { db } from "@/db/client";
import { ballots, type ExpertRow, participants, votes, workshops } from "@/db/schema";
import { sectionKeys, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeResponse, refuseIfClosed } from "@/lib/server/responses/change-response";
import { entriesOf, sectionsFor } from "@/lib/server/responses/queries";
import { findRespondent, type Respondent } from "@/lib/server/responses/respondent";
import { castVotes, lockBallots } from "@/lib/server/responses/votes";
import type { PhoneView, Snapshot } from "@/lib/shared/workshop-protocol";
import { markSeen } from "./presence";
import { liveWorkshop } from "./queries";
import { loadRoom } from "./room";
import { phoneView, snapshotOf } from "./views";

const commandSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("attend") }),
  z.object({ type: z.literal("confirm"), ballot: z.uuid() }),
]);

/** Only reads, so a page can render it. Null for a link that is not known. */
export async function phoneSnapshot(respondent: Respondent): Promise<Snapshot<PhoneView> | null> {
  const expert = await findRespondent(db(), respondent);
  return expert && snapshotFor(expert);
}

async function snapshotFor({ id, studyId }: ExpertRow): Promise<Snapshot<PhoneView>> {
  return snapshotOf(await loadRoom(studyId), (room) => phoneView(room, id));
}

/** For a phone that asks by itself, which shows that it is still here. */
export async function pollWorkshop(expert: ExpertRow): Promise<Snapshot<PhoneView>> {
  const snapshot = await snapshotFor(expert);
  if (snapshot.workshop?.attending) await markSeen(snapshot.workshop.id, [expert.id]);
  return snapshot;
}

function attend({ id, key, studyId }: ExpertRow): Promise<void> {
  return db().transaction(async (tx) => {
    const workshop = await liveWorkshop(tx, studyId);
    if (!workshop) return;
    const added = await tx
      .insert(participants)
      .values({ workshopId: workshop.id, expertId: id })
      .onConflictDoNothing()
      .returning();
    if (added.length === 0) return;
    await recordEvent(tx, { actorKind: "expert", actorId: id, studyId }, "workshop.joined", {
      expert: key,
    });
    await notify(tx, studyId, "soon");
  });
}

async function confirm(respondent: Respondent, studyId: string, ballotId: string): Promise<void> {
  const [ballot] = await db()
    .select({ round: workshops.roundId, section: ballots.section, vote: ballots.vote })
    .from(ballots)
    .innerJoin(workshops, eq(workshops.id, ballots.workshopId))
    .where(and(eq(ballots.id, ballotId), eq(workshops.studyId, studyId)));
  if (!ballot) throw new Refusal("This vote is not in your study.");
  await changeResponse(respondent, z.object({ round: z.string() }), ballot, async (voter) => {
    const { tx, expert, round, response, actor } = voter;
    refuseIfClosed(round);
    const entries = await entriesOf(tx, response);
    const sections = await sectionsFor(tx, round, expert, entries);
    const section = sections.find(({ key }) => key === ballot.section);
    if (!section || !sectionKeys(section).some((key) => entries.get(key)?.answer))
      throw new Refusal("There is no answer to confirm yet.");
    const [latest] = await lockBallots(voter, [section]);
    // One that was meant for an earlier vote says nothing about this one.
    if (latest?.id !== ballotId) return;
    if (await tx.$count(votes, and(eq(votes.ballotId, ballotId), eq(votes.expertId, expert.id))))
      return;
    await castVotes(voter, [latest], false);
    await recordEvent(tx, actor, "vote.confirmed", {
      expert: expert.key,
      title: sectionTitle(section),
      vote: ballot.vote,
    });
  });
}

/** Null for a link that is not known. */
export async function runPhoneCommand(
  respondent: Respondent,
  input: unknown,
): Promise<Snapshot<PhoneView> | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  const command = accept(commandSchema, input);
  if (command.type === "attend") await attend(expert);
  else await confirm(respondent, expert.studyId, command.ballot);
  return snapshotFor(expert);
}
