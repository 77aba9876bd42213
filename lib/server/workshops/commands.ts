import { eq, max } from "drizzle-orm";
import * as z from "zod/mini";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { workshops } from "@/db/schema";
import { nameSchema } from "@/lib/engine/validation/fields";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { endLiveWorkshop } from "@/lib/server/rounds/end-workshop";
import { latestRound } from "@/lib/server/rounds/queries";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import type { Command } from "@/lib/shared/workshop-protocol";
import {
  closeBallot,
  type Effect,
  type Floor,
  holdReason,
  moveTo,
  moveToNext,
  reopenBallot,
  revealBallot,
  voteAgain,
} from "./ballots";
import { invitationTo, newCode } from "./code";
import { sectionsByDispute } from "./disputed";
import { admitGuest, declineGuest } from "./guests";
import { liveWorkshop } from "./queries";

const id = z.uuid();

const commandSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("start"), round: id }),
  z.object({ type: z.literal("end"), workshop: id }),
  z.object({ type: z.literal("renew-code"), code: z.nullable(z.string()) }),
  z.object({
    type: z.literal("admit"),
    guest: id,
    expert: z.optional(id),
    name: z.optional(nameSchema),
  }),
  z.object({ type: z.literal("decline"), guest: id }),
  z.object({ type: z.literal("move"), section: z.string() }),
  z.object({ type: z.literal("next-disputed"), from: z.nullable(id) }),
  z.object({ type: z.enum(["close", "reopen", "reveal", "vote-again"]), ballot: id }),
  z.object({ type: z.literal("hold"), ballot: id, reason: z.string(), held: z.boolean() }),
]);

async function startWorkshop(tx: Database, access: StudyAccess, roundId: string): Promise<void> {
  const studyId = access.study.id;
  const round = await latestRound(tx, studyId);
  if (round?.id !== roundId || round.closedAt)
    throw new Refusal("A workshop needs an open round, and this one has closed. Reload the page.");
  if (await liveWorkshop(tx, studyId)) return;
  const { last } = only(
    await tx
      .select({ last: max(workshops.version) })
      .from(workshops)
      .where(eq(workshops.studyId, studyId)),
  );
  await tx
    .insert(workshops)
    .values({ studyId, roundId, version: (last ?? 0) + 1, ...(await newCode(tx)) });
  await recordEvent(tx, access.actor, "workshop.started", { round: round.number });
  await notify(tx, studyId, "now");
}

async function renewCode({ tx, access, workshop }: Floor, seen: string | null): Promise<Effect> {
  const current = invitationTo(workshop);
  if (current && current.code !== seen) return undefined;
  await recordEvent(tx, access.actor, "code.renewed");
  return newCode(tx);
}

async function carryOut(
  floor: Floor,
  command: Exclude<Command, { type: "start" | "end" }>,
  ranked: readonly string[],
): Promise<Effect> {
  const { tx, access, workshop } = floor;
  switch (command.type) {
    case "renew-code":
      return renewCode(floor, command.code);
    case "admit":
      return (await admitGuest(tx, access, workshop, command)) ? {} : undefined;
    case "decline":
      return (await declineGuest(tx, access, workshop, command.guest)) ? {} : undefined;
    case "move":
      return moveTo(floor, command.section);
    case "next-disputed":
      return moveToNext(floor, command.from, ranked);
    case "close":
      return closeBallot(floor, command.ballot);
    case "reopen":
      return reopenBallot(floor, command.ballot);
    case "hold":
      return holdReason(floor, command);
    case "reveal":
      return revealBallot(floor, command.ballot);
    case "vote-again":
      return voteAgain(floor, command.ballot);
  }
}

/**
 * Carries out one of the facilitator's commands. `rankSections` reads every answer, so a route
 * passes one that runs in a thread.
 */
export async function runCommand(
  access: StudyAccess,
  input: unknown,
  rankSections: typeof sectionsByDispute = sectionsByDispute,
): Promise<void> {
  const command: Command = accept(commandSchema, input);
  const ranked = command.type === "next-disputed" ? await rankSections(access) : [];
  await changeStudy(access, async (tx, study) => {
    if (command.type === "start") return startWorkshop(tx, access, command.round);
    const workshop = await liveWorkshop(tx, study.id);
    if (command.type === "end")
      return workshop?.id === command.workshop ? endLiveWorkshop(tx, access) : undefined;
    if (!workshop) throw new Refusal("The workshop has ended.");
    const effect = await carryOut({ tx, access, workshop }, command, ranked);
    if (!effect) return;
    await Promise.all([
      tx
        .update(workshops)
        .set({ ...effect, version: workshop.version + 1 })
        .where(eq(workshops.id, workshop.id)),
      notify(tx, study.id, "now"),
    ]);
  });
}
