import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { closeDatabase } from "@/db/client";
import { freePort, runningDatabaseUrl } from "@/db/embedded/start";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { serve } from "../support/command";
import { temporaryFolder } from "../support/database";
import { attachTo } from "../support/instance";
import { ratings, seedRoom } from "../support/workshops";
import { startCluster } from "./support/cluster";
import { clientFor, startPhone } from "./support/phones";

const PHONES = 30;

const allShow = (phones, isWanted) =>
  expect
    .poll(() => phones.filter(({ view }) => view && isWanted(view)).length, { timeout: 60_000 })
    .toBe(PHONES);

/** Holds a vote, with the fault after the first of them, and checks that all are drawn and count. */
async function voteThrough(url, fault) {
  const room = await seedRoom({ experts: PHONES });
  const client = clientFor(url);
  const phones = room.experts.map((expert) => startPhone(client, expert));
  const points = phones.map((_, at) => at / 4);
  try {
    await room.move("rate/seal");
    await allShow(phones, ({ ballot }) => ballot?.section.key === "rate/seal");
    const voting = phones.map(async (phone, at) => {
      await setTimeout(20 * at);
      await phone.vote(ratings("seal", points[at]));
    });
    await voting[0];
    await fault();
    await Promise.all(voting);
    await allShow(phones, ({ answered }) => answered);
    await room.act("close", "reveal");
    await allShow(phones, ({ ballot }) => ballot.state === "revealed");
    for (const { view } of phones) {
      const drawn = view.ballot.reveal.questions[0].answers.map((answer) => answer.points[0]);
      expect(drawn.sort((one, other) => one - other)).toEqual(points);
    }
    expect((await snapshotStudy(room.access)).answers).toHaveLength(3 * PHONES);
    return phones;
  } finally {
    await Promise.all(phones.map((phone) => phone.stop()));
    client.close();
  }
}

test("an instance is killed in mid-vote, and its phones find their place on the other", async () => {
  const cluster = await startCluster();
  try {
    const phones = await voteThrough(cluster.url, () => cluster.instances[0].stop("SIGKILL"));
    expect(phones.some(({ polls }) => polls)).toBe(false);
    // Every phone's stream breaks once, when it is stopped.
    expect(phones.some(({ faults }) => faults > 1)).toBe(true);
  } finally {
    await cluster.stop();
  }
});

test.describe("one instance with its embedded database", () => {
  let folder: string;
  let server: Awaited<ReturnType<typeof serve>>;
  test.beforeAll(async () => {
    folder = temporaryFolder();
    server = await serve(["--port", "0", "--data", `${folder}/data`]);
    await attachTo(server, { DATABASE_URL: runningDatabaseUrl(`${folder}/data`) });
  });
  test.afterAll(async () => {
    await closeDatabase();
    await server.stop();
    rmSync(folder, { recursive: true });
  });

  test("PostgreSQL is killed in mid-vote, and the streams go on", async () => {
    await voteThrough(server.url, async () => {
      const pidFile = readFileSync(`${folder}/data/postgres/cluster/postmaster.pid`, "utf8");
      process.kill(Number.parseInt(pidFile, 10), "SIGKILL");
      await expect.poll(server.output, { timeout: 60_000 }).toContain("database.restarted");
    });
  });

  test("behind a proxy that holds each reply until it ends, polling does the same", async () => {
    const proxy = createServer((incoming, outgoing) => {
      const { method, headers } = incoming;
      const passed = request(server.url + incoming.url, { method, headers }, async (reply) => {
        const body = await buffer(reply).catch(() => undefined);
        outgoing.writeHead(reply.statusCode, reply.headers).end(body);
      });
      outgoing.on("close", () => passed.destroy());
      incoming.pipe(passed).on("error", () => outgoing.destroy());
    });
    const port = await freePort();
    await once(proxy.listen(port, "127.0.0.1"), "listening");
    try {
      const phones = await voteThrough(`http://127.0.0.1:${port}`, () => {});
      expect(phones.every(({ polls }) => polls)).toBe(true);
    } finally {
      proxy.close();
    }
  });

  test("a server that is stopped ends its streams in good order", async () => {
    const { experts } = await seedRoom({ experts: 1 });
    const reply = await fetch(`${server.url}/api/expert/workshop`, {
      headers: { Authorization: `Bearer ${experts[0].token}`, Accept: "text/event-stream" },
    });
    await closeDatabase();
    // A stream that was cut off would reject.
    const [text, exitCode] = await Promise.all([reply.text(), server.stop()]);
    expect(text).toContain("event: view");
    expect(exitCode).toBe(0);
  });
});
