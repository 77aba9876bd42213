import http from "node:http";
import https from "node:https";
import { json } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { POLL_MS, WORKSHOP_ROUTES } from "@/lib/shared/workshop-protocol";
import { snapshotsIn } from "../../support/workshops";

/** Requests to one of the tests' own servers, whose certificate is self-signed. */
export function clientFor(url) {
  const { Agent, request } = url.startsWith("https") ? https : http;
  const agent = new Agent({ keepAlive: true, rejectUnauthorized: false });
  const open = (
    path,
    headers = {},
    body = undefined,
    signal = undefined,
  ): Promise<http.IncomingMessage> =>
    new Promise((resolve, reject) => {
      request(url + path, { agent, headers, signal, method: body ? "POST" : "GET" }, resolve)
        .on("error", reject)
        .end(body);
    });
  /** Rejects unless the status is 200. */
  const call = async (path, headers = {}, body = undefined) => {
    const reply = await open(path, headers, body && JSON.stringify(body));
    if (reply.statusCode === 200) return json(reply);
    reply.resume();
    throw new Error(`${path} gave ${reply.statusCode}.`);
  };
  return { open, call, close: () => agent.destroy() };
}

/**
 * A simulated phone. It follows a stream, connects again when that breaks, and polls once one has
 * stayed silent. It sends a vote again until it is acknowledged, as the outbox does.
 */
export function startPhone(client, { token }, onView = (_view) => {}) {
  const headers = { Authorization: `Bearer ${token}`, "Accept-Encoding": "identity" };
  const stopping = new AbortController();
  const phone = { view: undefined, polls: false, faults: 0, vote, stop };
  const revisions = [];

  function show({ workshop }) {
    phone.view = workshop;
    onView(workshop);
  }

  async function followStream() {
    const silence = new AbortController();
    const timer = globalThis.setTimeout(() => {
      phone.polls = true;
      silence.abort();
    }, 4 * POLL_MS);
    // As a browser asks, so that compression would get its chance to hold events back.
    const accept = { ...headers, Accept: "text/event-stream", "Accept-Encoding": "gzip" };
    const signal = AbortSignal.any([silence.signal, stopping.signal]);
    try {
      const reply = await client.open(WORKSHOP_ROUTES.phone, accept, undefined, signal);
      for await (const snapshot of snapshotsIn(reply)) {
        clearTimeout(timer);
        show(snapshot);
      }
    } finally {
      clearTimeout(timer);
    }
  }

  async function run() {
    while (!stopping.signal.aborted) {
      const step = phone.polls
        ? client.call(WORKSHOP_ROUTES.phone, headers).then(show)
        : followStream();
      await step.catch(() => phone.faults++);
      if (!stopping.signal.aborted) await setTimeout(phone.polls ? POLL_MS : 500);
    }
  }

  async function vote(answers) {
    const revision = `r${revisions.length}`;
    const changes = Object.entries(answers).map(([question, answer]) => ({
      question,
      answer,
      revision,
      replaces: revisions.slice(-100),
    }));
    revisions.push(revision);
    const body = { round: phone.view.round, changes };
    while (!stopping.signal.aborted) {
      const reply = await client.call("/api/expert/answers", headers, body).catch(() => undefined);
      if (reply?.results.every(({ status }) => status === "saved")) return;
      if (reply) throw new Error(`A vote was turned down: ${JSON.stringify(reply)}`);
      phone.faults++;
      await setTimeout(500);
    }
  }

  const running = run();
  function stop() {
    stopping.abort();
    return running;
  }
  return phone;
}
