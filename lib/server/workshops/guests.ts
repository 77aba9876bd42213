import { randomBytes, randomInt } from "node:crypto";
import { and, eq, isNull } from "drizzle-orm";
import * as z from "zod/mini";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { experts, guests, type WorkshopRow, workshops } from "@/db/schema";
import { nameSchema } from "@/lib/engine/validation/fields";
import { recordEvent } from "@/lib/server/audit/record";
import { expertLink } from "@/lib/server/panel/link";
import { insertExperts } from "@/lib/server/panel/mutations";
import { notify } from "@/lib/server/platform/notifications";
import { Refusal } from "@/lib/server/platform/refusal";
import { sha256 } from "@/lib/server/platform/sha256";
import type { StudyAccess } from "@/lib/server/studies/access";
import {
  type GuestStatus,
  type JoinRefusalBody,
  type JoinTicket,
  MAX_GUEST_NAME_LENGTH,
} from "@/lib/shared/workshop-protocol";
import { findByCode } from "./code";

export const MAX_WAITING_GUESTS = 200;

export class JoinRefusal extends Error {
  constructor(
    readonly code: JoinRefusalBody["error"],
    message: string,
  ) {
    super(message);
  }
}

const joinSchema = z.object({ code: z.string(), name: z.string() });

const badCode = (): JoinRefusal =>
  new JoinRefusal("bad-code", "This code is wrong, or has expired. Check it on the screen.");

function readName(given: string): string {
  const name = nameSchema.safeParse(given.trim().replace(/\s+/g, " ")).data;
  if (name && name.length <= MAX_GUEST_NAME_LENGTH) return name;
  throw new JoinRefusal("bad-name", `Give a name of up to ${MAX_GUEST_NAME_LENGTH} characters.`);
}

function unusedTag(taken: readonly string[]): string {
  const tag = String(randomInt(100, 1_000));
  return taken.includes(tag) ? unusedTag(taken) : tag;
}

/** Puts a guest on the waiting list. They learn nothing of the study. */
export async function requestToJoin(input: unknown, address: string): Promise<JoinTicket> {
  const body = joinSchema.safeParse(input).data;
  if (!body) throw new JoinRefusal("bad-request", "Send a code and a name, as JSON.");
  const name = readName(body.name);
  const workshop = await findByCode(body.code, address);
  if (!workshop) throw badCode();
  return db().transaction(async (tx) => {
    // Guests take turns, so that the list cannot outgrow its limit or outlast the workshop.
    const [live] = await tx
      .select({ id: workshops.id })
      .from(workshops)
      .where(and(eq(workshops.id, workshop.id), isNull(workshops.endedAt)))
      .for("no key update");
    if (!live) throw badCode();
    const waiting = await tx
      .select({ tag: guests.tag })
      .from(guests)
      .where(and(eq(guests.workshopId, live.id), eq(guests.state, "waiting")));
    if (waiting.length >= MAX_WAITING_GUESTS)
      throw new JoinRefusal("full", "Too many people are waiting. Tell the facilitator.");
    const secret = randomBytes(24).toString("hex");
    const tag = unusedTag(waiting.map((guest) => guest.tag));
    await tx
      .insert(guests)
      .values({ workshopId: live.id, name, tag, secretSha256: sha256(secret) });
    await notify(tx, workshop.studyId, "soon");
    return { secret, tag };
  });
}

export async function guestStatus(secret: string): Promise<GuestStatus> {
  const [found] = await db()
    .select({ guest: guests, expert: experts })
    .from(guests)
    .leftJoin(
      experts,
      and(eq(experts.id, guests.expertId), eq(experts.linkVersion, guests.linkVersion)),
    )
    .where(eq(guests.secretSha256, sha256(secret)));
  if (!found) return { state: "gone" };
  const { guest, expert } = found;
  if (guest.state === "waiting") return { state: "waiting", name: guest.name, tag: guest.tag };
  if (guest.state === "declined") return { state: "declined" };
  if (!expert) return { state: "gone" };
  return { state: "admitted", link: new URL(expertLink(expert)).pathname };
}

async function findGuest(
  tx: Database,
  workshop: WorkshopRow,
  id: string,
): Promise<typeof guests.$inferSelect> {
  const [guest] = await tx
    .select()
    .from(guests)
    .where(and(eq(guests.id, id), eq(guests.workshopId, workshop.id)));
  if (!guest) throw new Refusal("This guest is no longer waiting.");
  return guest;
}

/** False if it had been done already. */
export async function admitGuest(
  tx: Database,
  access: StudyAccess,
  workshop: WorkshopRow,
  choice: { guest: string; expert?: string; name?: string },
): Promise<boolean> {
  const guest = await findGuest(tx, workshop, choice.guest);
  if (guest.state === "admitted" && (!choice.expert || choice.expert === guest.expertId))
    return false;
  if (guest.state !== "waiting") throw new Refusal(`This guest has already been ${guest.state}.`);
  const newcomer = { name: choice.name ?? guest.name, email: null, weight: 1 };
  const id = choice.expert ?? only(await insertExperts(tx, access, [newcomer])).id;
  const [expert] = await tx
    .select()
    .from(experts)
    .where(and(eq(experts.id, id), eq(experts.studyId, workshop.studyId)));
  if (!expert) throw new Refusal("This expert is no longer on the panel.");
  await tx
    .update(guests)
    .set({ state: "admitted", name: "", expertId: id, linkVersion: expert.linkVersion })
    .where(eq(guests.id, guest.id));
  await recordEvent(tx, access.actor, "guest.admitted", { expert: expert.key });
  return true;
}

/** False if it had been done already. The history does not keep the name that they gave. */
export async function declineGuest(
  tx: Database,
  access: StudyAccess,
  workshop: WorkshopRow,
  id: string,
): Promise<boolean> {
  const guest = await findGuest(tx, workshop, id);
  if (guest.state === "declined") return false;
  if (guest.state === "admitted")
    throw new Refusal("This guest has already been admitted. Revoke their link, under Panel.");
  await tx.update(guests).set({ state: "declined", name: "" }).where(eq(guests.id, id));
  await recordEvent(tx, access.actor, "guest.declined");
  return true;
}
