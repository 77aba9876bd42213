import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { LiveConnection } from "@/lib/client/workshop/live-connection";
import { backOff } from "@/lib/client/workshop/pause";

const NEVER = 600_000;
const QUICK = { pollMs: 10, maxPollMs: 20, reconnectMs: 5, maxReconnectMs: 20 };

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });
const viewEvent = (snapshot) => `event: view\ndata: ${JSON.stringify(snapshot)}\n\n`;
const wantsStream = (request) => request.headers.accept === "text/event-stream";

async function listen(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server that speaks the workshop's protocol. `intercept` returns true to take a request over. */
async function startRoom() {
  const room = {
    snapshot: { version: 1, workshop: { item: "Pump" } },
    streams: new Set(),
    requests: [],
    intercept: () => false,
    write(text) {
      for (const stream of room.streams) stream.write(text);
    },
    move(version, item) {
      room.snapshot = { version, workshop: { item } };
      room.write(viewEvent(room.snapshot));
    },
  };
  room.address = await listen((request, response) => {
    room.requests.push(request);
    if (room.intercept(request, response)) return;
    if (!wantsStream(request)) return response.end(JSON.stringify(room.snapshot));
    response.writeHead(200, { "Content-Type": "text/event-stream" });
    response.write(viewEvent(room.snapshot));
    room.streams.add(response);
    response.on("close", () => room.streams.delete(response));
  });
  return room;
}

/** While it buffers, it passes a reply on only once that is whole. */
async function startProxy(target) {
  const proxy = { buffers: true };
  proxy.address = await listen((request, response) => {
    const upstream = forward(target, { headers: request.headers }, (reply) => {
      reply.on("error", () => {});
      if (!proxy.buffers) return reply.pipe(response);
      const chunks = [];
      reply.on("data", (chunk) => chunks.push(chunk));
      reply.on("end", () => response.end(Buffer.concat(chunks)));
    });
    upstream.on("error", () => response.destroy()).end();
    response.on("close", () => upstream.destroy());
  });
  return proxy;
}

function connect({ address }, timings = QUICK) {
  const connection = new LiveConnection({ address, token: "made-up", timings });
  const items = [];
  connection.subscribe(() => {
    const item = connection.state.snapshot?.workshop?.item;
    if (item && item !== items.at(-1)) items.push(item);
  });
  connection.connect();
  onTestFinished(() => connection.stop());
  const reaches = (status) => until(() => expect(connection.state.status).toBe(status));
  const shows = (item) => until(() => expect(items.at(-1)).toBe(item));
  return { connection, items, reaches, shows };
}

test("follows a stream, with the token in a header, even where a character is cut in two", async () => {
  const room = await startRoom();
  const { reaches, shows } = connect(room);
  await reaches("streaming");
  const bytes = Buffer.from(viewEvent({ version: 2, workshop: { item: "阀门" } }));
  const cut = bytes.indexOf("阀") + 1;
  const [stream] = room.streams;
  stream.write(bytes.subarray(0, cut), () => setTimeout(() => room.write(bytes.subarray(cut)), 20));
  await shows("阀门");
  for (const { headers, url } of room.requests)
    expect([headers.authorization, url]).toEqual(["Bearer made-up", "/"]);
});

test("polls behind a proxy that buffers, and takes the stream up again when it can", async () => {
  const room = await startRoom();
  const proxy = await startProxy(room.address);
  const { connection, reaches, shows } = connect(proxy, { ...QUICK, firstEventMs: 200 });
  await shows("Pump");
  room.move(2, "Valve");
  await shows("Valve");
  expect(connection.state.status).toBe("polling");
  proxy.buffers = false;
  await reaches("streaming");
});

test("polls once the heartbeats stop", async () => {
  const room = await startRoom();
  const { reaches, shows } = connect(room, {
    pollMs: 10,
    silenceMs: 200,
    reconnectMs: NEVER,
    maxReconnectMs: NEVER,
  });
  await until(() => expect(room.streams.size).toBe(1));
  await until(() => expect(room.streams.size).toBe(0));
  room.snapshot = { version: 2, workshop: { item: "Valve" } };
  await shows("Valve");
  await reaches("polling");
});

test.each([
  ["a killed instance", (response) => response.destroy()],
  ["a gateway's error page", (response) => response.writeHead(502).end("<h1>Bad gateway</h1>")],
  ["a hotel's sign-in page", (response) => response.end("<h1>Welcome</h1>")],
  ["someone else's JSON", (response) => response.end("{}")],
])("keeps its view through %s, and catches up", async (_, fail) => {
  const room = await startRoom();
  const { connection, reaches, shows } = connect(room);
  await reaches("streaming");
  room.intercept = (_request, response) => Boolean(fail(response));
  for (const stream of room.streams) stream.destroy();
  await reaches("offline");
  expect(connection.state.snapshot.workshop).toEqual({ item: "Pump" });
  room.move(2, "Valve");
  room.intercept = () => false;
  await shows("Valve");
  await reaches("streaming");
});

test("does not wait out its back-off on waking", async () => {
  const room = await startRoom();
  room.intercept = (_request, response) => Boolean(response.destroy());
  const slow = { pollMs: NEVER, maxPollMs: NEVER, reconnectMs: NEVER, maxReconnectMs: NEVER };
  const { connection, reaches } = connect(room, slow);
  await reaches("offline");
  room.intercept = () => false;
  connection.connect();
  await reaches("streaming");
});

test("never goes back to an older version", async () => {
  const room = await startRoom();
  const { items, reaches, shows } = connect(room);
  await reaches("streaming");
  room.move(3, "Valve");
  room.move(2, "Stale");
  room.move(3, "Valve, with one more vote");
  await shows("Valve, with one more vote");
  expect(items).toEqual(["Pump", "Valve", "Valve, with one more vote"]);
});

test("drops a slow reply that the stream has overtaken", async () => {
  const room = await startRoom();
  const { connection, items, reaches, shows } = connect(room);
  await reaches("streaming");
  let held = null;
  room.intercept = (request, response) => {
    if (request.method === "POST") held = response;
    return request.method === "POST";
  };
  const sent = connection.send({ type: "attend" });
  await until(() => expect(held).not.toBeNull());
  room.move(1, "Newer");
  await shows("Newer");
  held.end(JSON.stringify({ version: 1, workshop: { item: "Older" } }));
  expect(await sent).toEqual({ ok: true });
  expect(items).toEqual(["Pump", "Newer"]);
});

test.each([401, 403, 404])("stops for good on status %i", async (status) => {
  const room = await startRoom();
  const { connection, reaches } = connect(room);
  await reaches("streaming");
  room.intercept = (_request, response) => Boolean(response.writeHead(status).end());
  for (const stream of room.streams) stream.end();
  await reaches("refused");
  const fetching = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => fetching.mockRestore());
  connection.connect();
  expect(fetching).not.toHaveBeenCalled();
});

test("tells a refused command from one that may not have arrived", async () => {
  const room = await startRoom();
  const connection = new LiveConnection({ address: room.address });
  room.intercept = (_request, response) => Boolean(response.writeHead(422).end("Close it first."));
  expect(await connection.send({})).toEqual({ ok: false, refusal: "Close it first." });
  room.intercept = (_request, response) => Boolean(response.writeHead(502).end("Bad gateway"));
  expect(await connection.send({})).toEqual({ ok: false });
  room.intercept = () => false;
  expect(await connection.send({})).toEqual({ ok: true });
  expect(connection.state.snapshot).toEqual(room.snapshot);
});

test.each([
  [0, 1_000],
  [2, 4_000],
  [Infinity, 30_000],
])("spreads the wait after %d failures over the upper half of %i ms", (failures, most) => {
  const waits = Array.from({ length: 50 }, () => backOff(failures, 1_000, 30_000));
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(most / 2);
  expect(Math.max(...waits)).toBeLessThanOrEqual(most);
  expect(new Set(waits).size).toBeGreaterThan(1);
});
