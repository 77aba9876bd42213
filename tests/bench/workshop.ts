import { setTimeout } from "node:timers/promises";
import { WORKSHOP_ROUTES } from "@/lib/shared/workshop-protocol";
import { findProgram } from "@/scripts/programs.js";
import { startCluster } from "../operations/support/cluster";
import { clientFor, startPhone } from "../operations/support/phones";
import { actionRequest } from "../support/client";
import { startTestCluster } from "../support/database";
import { largeStudy } from "../support/large-study";
import { PASSWORD } from "../support/studies";
import { ratings, seedRoom } from "../support/workshops";
import { isInstalled, median, ms, percentile, target } from "./measure";

const PHONES = 100;
const WARM_UP_MOVES = 10;
const MOVES = 20;
/** Each phone votes once on each item, at a random moment within this time. */
const VOTING_MS = 2_000;

async function signIn(client, { email }) {
  const credentials = { email, password: PASSWORD };
  const { path, headers, body } = actionRequest("signInAction", [credentials], "none");
  const reply = (await client.open(path, headers, body)).resume();
  return { cookie: reply.headers["set-cookie"].map((line) => line.split(";")[0]).join("; ") };
}

async function timeHealth(client) {
  const start = performance.now();
  await client.call("/api/health");
  return performance.now() - start;
}

async function measure(client, cluster) {
  const { model } = largeStudy(0, WARM_UP_MOVES + MOVES);
  const room = await seedRoom({ experts: PHONES, model, account: cluster.owner });
  const cookie = await signIn(client, cluster.owner);
  let onView = (_at, _view) => {};
  const phones = room.experts.map((expert, at) =>
    startPhone(client, expert, (view) => onView(at, view)),
  );
  for (const route of [WORKSHOP_ROUTES.console, WORKSHOP_ROUTES.projector]) {
    const reply = await client.open(route(room.id), { ...cookie, Accept: "text/event-stream" });
    reply.on("error", () => {}).resume();
  }
  while (!phones.every(({ view }) => view)) await setTimeout(100);

  /** From sending the command until each phone has parsed the new view. */
  const timeMove = async (section) => {
    const times = new Map();
    const start = performance.now();
    const arrived = new Promise((resolve) => {
      onView = (at, view) => {
        if (view.ballot?.section.key === section && !times.has(at))
          times.set(at, performance.now() - start);
        if (times.size === PHONES) resolve(undefined);
      };
    });
    await client.call(WORKSHOP_ROUTES.console(room.id), cookie, { type: "move", section });
    await arrived;
    return percentile([...times.values()], 0.95);
  };

  const runs = [];
  try {
    for (const { id } of model.items.filter(({ parent }) => parent)) {
      const move = await timeMove(`rate/${id}`);
      await Promise.all(
        phones.map(async (phone, at) => {
          await setTimeout(VOTING_MS * Math.random());
          await phone.vote(ratings(id, at % 11));
        }),
      );
      await setTimeout(500);
      const alone = await timeHealth(client);
      const together = await Promise.all(phones.map(() => timeHealth(client)));
      runs.push({ move, alone, together: percentile(together, 0.95) });
      await setTimeout(200);
    }
  } finally {
    await Promise.all(phones.map((phone) => phone.stop()));
  }
  if (phones.some(({ polls }) => polls)) throw new Error("A phone had to poll.");
  return runs.slice(WARM_UP_MOVES);
}

export default async function run() {
  if (!isInstalled(findProgram("nginx") ?? "nginx")) return;
  const stopDatabase = await startTestCluster();
  const cluster = await startCluster();
  const client = clientFor(cluster.url);
  try {
    const runs = await measure(client, cluster);
    const typical = (name) => median(runs.map((times) => times[name]));
    console.log(`  Medians of ${runs.length} moves, with ${PHONES} phones on two instances`);
    console.log(`  A move reaches 95% of the phones in ${ms(typical("move"))}`);
    console.log(
      `  The health route answers 95% of them, asking at once, in ${ms(typical("together"))}`,
    );
    console.log(`  It answers one alone in ${ms(typical("alone"))}`);
    target(
      "A move over the health route, for all phones",
      typical("move") / typical("together"),
      3,
    );
    console.log(
      `  A move over one health request alone: ${(typical("move") / typical("alone")).toFixed(2)}`,
    );
  } finally {
    client.close();
    await cluster.stop();
    await stopDatabase();
  }
}
