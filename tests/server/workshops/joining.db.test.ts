import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { guests, workshops } from "@/db/schema";
import { revokeLink } from "@/lib/server/panel/mutations";
import { RATES, Throttled } from "@/lib/server/platform/throttle";
import { guestStatus, MAX_WAITING_GUESTS, requestToJoin } from "@/lib/server/workshops/guests";
import { seedRoom } from "../../support/workshops";

const join = (code, name = "Guest 1", address = randomUUID()) =>
  requestToJoin({ code, name }, address);
const scanned = ({ link }) => new URL(link).hash.slice(1);

test("a guest gets a link only once admitted, and only while it holds", async () => {
  const room = await seedRoom({ experts: 1 });
  const { invitation } = await room.desk();
  const newcomer = await join(invitation.code.replace(/(...)/g, "$1 "), " Guest  1 ");
  const known = await join(scanned(invitation), "Guest 2");
  const stranger = await join(invitation.code, "Guest 3");
  expect(await guestStatus(newcomer.secret)).toEqual({
    state: "waiting",
    name: "Guest 1",
    tag: newcomer.tag,
  });
  expect(JSON.stringify(await room.projector())).not.toContain("Guest");

  const [first, second, third] = (await room.desk()).waiting.map(({ id }) => id);
  await Promise.all([1, 2].map(() => room.send({ type: "admit", guest: first })));
  await room.send({ type: "admit", guest: second, expert: room.experts[0].id });
  await room.send({ type: "decline", guest: third });
  const panel = await room.panel();
  expect(panel.map(({ name }) => name)).toEqual(["Expert 1", "Guest 1"]);
  expect((await guestStatus(newcomer.secret)).link).toBe(`/e/${panel[1].token}`);
  expect((await guestStatus(known.secret)).link).toBe(`/e/${panel[0].token}`);
  expect(await guestStatus(stranger.secret)).toEqual({ state: "declined" });

  await revokeLink(room.access, panel[0].id);
  expect(await guestStatus(known.secret)).toEqual({ state: "gone" });
  await room.send({ type: "end", workshop: (await room.desk()).id });
  expect(await guestStatus(newcomer.secret)).toEqual({ state: "gone" });
  await expect(join(invitation.code)).rejects.toMatchObject({ code: "bad-code" });
});

test("a guest cannot be admitted as another study's expert, or under a name in use", async () => {
  const room = await seedRoom();
  const other = await seedRoom();
  await join((await room.desk()).invitation.code, "expert 1");
  const admit = { type: "admit", guest: (await room.desk()).waiting[0].id };
  await expect(room.send({ ...admit, expert: other.experts[0].id })).rejects.toThrow("no longer");
  await expect(other.send(admit)).rejects.toThrow("no longer waiting");
  await expect(room.send(admit)).rejects.toThrow("two experts called");
  await room.send({ ...admit, name: "Expert 4" });
  expect((await room.desk()).panel).toHaveLength(4);
});

test("a code stops working when it expires or is renewed", async () => {
  const room = await seedRoom({ experts: 1 });
  const { id, invitation } = await room.desk();
  await room.send({ type: "renew-code", code: invitation.code });
  const renewed = (await room.desk()).invitation;
  await room.send({ type: "renew-code", code: invitation.code });
  expect((await room.desk()).invitation).toEqual(renewed);
  await expect(join(scanned(invitation))).rejects.toMatchObject({ code: "bad-code" });
  await expect(join(renewed.code + "0".repeat(32))).rejects.toMatchObject({ code: "bad-code" });
  await db().update(workshops).set({ codeExpiresAt: sql`now()` }).where(eq(workshops.id, id));
  expect((await room.desk()).invitation).toBeNull();
  await expect(join(renewed.code)).rejects.toMatchObject({ code: "bad-code" });
});

test.each(["", "   ", "x".repeat(101)])("the name %j is refused", async (name) => {
  await expect(join("123456789", name)).rejects.toMatchObject({ code: "bad-name" });
});

test("100 phones join from one address, where wrong codes then stop all but the QR code", async () => {
  const room = await seedRoom({ experts: 1 });
  const { invitation } = await room.desk();
  const address = randomUUID();
  const many = (length, code) => Array.from({ length }, () => join(code, "Guest", address));
  await Promise.all(many(100, invitation.code));
  const wrong = await Promise.allSettled(
    many(RATES["workshop code from one address"] + 5, "000000000"),
  );
  expect(wrong.filter(({ reason }) => reason instanceof Throttled)).toHaveLength(5);
  await expect(join(invitation.code, "Guest", address)).rejects.toThrow("in 1 minute");
  await join(scanned(invitation), "Guest", address);
  expect(new Set((await room.desk()).waiting.map(({ tag }) => tag)).size).toBe(101);
});

test("the waiting list has a limit", async () => {
  const room = await seedRoom({ experts: 1 });
  const { id, invitation } = await room.desk();
  const guest = () => ({ workshopId: id, name: "Guest", tag: "100", secretSha256: randomUUID() });
  await db()
    .insert(guests)
    .values(Array.from({ length: MAX_WAITING_GUESTS - 1 }, guest));
  const tries = await Promise.allSettled([1, 2, 3].map(() => join(invitation.code)));
  expect(tries.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["full", "full"]);
});
