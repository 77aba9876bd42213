import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { sql } from "drizzle-orm";
import { afterEach, expect, test } from "vitest";
import { GET } from "@/app/api/expert/workshop/route";
import { closeDatabase, db } from "@/db/client";
import { revokeLink } from "@/lib/server/panel/mutations";
import {
  closeEventStreams,
  MAX_STREAMS,
  MAX_STREAMS_PER_READER,
  openEventStream,
} from "@/lib/server/platform/event-stream";
import { closeRound } from "@/lib/server/rounds/mutations";
import { streamViews } from "@/lib/server/workshops/broadcast";
import { projectorView } from "@/lib/server/workshops/views";
import { ratings, seedRoom, snapshotsIn } from "../../support/workshops";

afterEach(closeEventStreams);

function ask({ token }, accept = "text/event-stream") {
  const headers = { authorization: `Bearer ${token}`, accept };
  return GET(new Request("http://localhost/api/expert/workshop", { headers }));
}

/** The first view that passes the test; undefined if the stream ends before one does. */
async function until(snapshots, isWanted = (_view) => false) {
  for (let next = await snapshots.next(); !next.done; next = await snapshots.next())
    if (isWanted(next.value.workshop)) return next.value;
}

const follow = async (expert) => snapshotsIn((await ask(expert)).body);
const showing = (key) => (view) => view.ballot?.section.key === key;

test("a stream follows the room, agrees with a plain GET, and ends with the workshop", async () => {
  const room = await seedRoom();
  const [expert] = room.experts;
  const phone = await follow(expert);
  await room.move("rate/seal");
  await until(phone, showing("rate/seal"));
  await expert.save(ratings("seal", 4));
  const streamed = await until(phone, ({ answered }) => answered);
  expect(streamed).toEqual(await (await ask(expert, "application/json")).json());
  await closeRound(room.access, room.round.id);
  expect(await until(phone, (view) => view === null)).toEqual({
    version: streamed.version + 1,
    workshop: null,
  });
  expect((await phone.next()).done).toBe(true);
});

test("a revoked link, or a lost role, ends its stream before the next view", async () => {
  const room = await seedRoom();
  let allowed = true;
  const screen = { accountId: "a", view: projectorView, isAllowed: async () => allowed };
  const projector = snapshotsIn(streamViews(room.id, screen).body);
  const phone = await follow(room.experts[0]);
  await Promise.all([projector.next(), phone.next()]);
  allowed = false;
  await revokeLink(room.access, room.experts[0].id);
  await room.move("rate/seal");
  expect(await until(phone, showing("rate/seal"))).toBeUndefined();
  expect(await until(projector, showing("rate/seal"))).toBeUndefined();
  expect((await ask(room.experts[0])).status).toBe(401);
});

test("phones share one listening connection, and miss nothing when it is lost", async () => {
  const room = await seedRoom();
  const phones = await Promise.all(room.experts.map(follow));
  const listening = sql`from pg_stat_activity where datname = current_database() and query ilike 'listen %'`;
  await expect
    .poll(async () => (await db().execute(sql`select pid ${listening}`)).length, {
      timeout: 10_000,
    })
    .toBe(1);
  await db().execute(sql`select pg_terminate_backend(pid) ${listening}`);
  await room.move("rate/tank");
  for (const phone of phones) expect(await until(phone, showing("rate/tank"))).toBeDefined();
});

test("past their limits, a reader's oldest stream gives way, and a new reader must poll", async () => {
  const room = await seedRoom({ experts: 1 });
  const oldest = await follow(room.experts[0]);
  for (let count = 0; count < MAX_STREAMS_PER_READER; count++) await ask(room.experts[0]);
  expect(await until(oldest)).toBeUndefined();
  closeEventStreams();
  for (let reader = 0; reader < MAX_STREAMS; reader++) openEventStream(String(reader), () => {});
  expect((await ask(room.experts[0])).status).toBe(503);
  expect((await ask(room.experts[0], "application/json")).status).toBe(200);
});

/** Passes on all of PostgreSQL's messages but its notifications, as a pooler of transactions does. */
async function startDeafRelay({ hostname, port }: URL) {
  const NOTIFICATION = "A".charCodeAt(0);
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: hostname, port: Number(port), noDelay: true });
    let unread = Buffer.alloc(0);
    server.on("data", (chunk: Buffer) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= 5 && unread.length > unread.readInt32BE(1)) {
        const length = 1 + unread.readInt32BE(1);
        if (unread[0] !== NOTIFICATION) client.write(unread.subarray(0, length));
        unread = unread.subarray(length);
      }
    });
    client.pipe(server);
    server.on("close", () => client.destroy()).on("error", () => {});
    client.on("error", () => server.destroy());
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  return relay;
}

test("a stream still follows the room where notifications never arrive", async () => {
  const room = await seedRoom({ experts: 1 });
  const direct = process.env.DATABASE_URL;
  const url = new URL(direct);
  const relay = await startDeafRelay(url);
  url.port = String((relay.address() as AddressInfo).port);
  await closeDatabase();
  process.env.DATABASE_URL = url.href;
  try {
    const phone = await follow(room.experts[0]);
    await phone.next();
    await room.move("rate/seal");
    expect(await until(phone, showing("rate/seal"))).toBeDefined();
  } finally {
    closeEventStreams();
    await closeDatabase();
    process.env.DATABASE_URL = direct;
    relay.close();
  }
});
