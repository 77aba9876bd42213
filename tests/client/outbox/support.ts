import { isDeepStrictEqual } from "node:util";
import { afterEach, beforeEach, vi } from "vitest";
import { Outbox } from "@/lib/client/outbox/outbox";
import { BrowserStorage } from "@/lib/client/outbox/storage";
import { httpTransport } from "@/lib/client/outbox/transport";
import { answerInWords } from "@/lib/engine/notation/words";
import { DEFAULT_SETTINGS } from "@/lib/engine/pairwise/settings";
import { REFUSAL_STATUS } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

// The real outbox, transport and storage, between stand-ins for fetch and localStorage.

export const KEYS = ["rate/seal/a", "rate/seal/b", "rate/seal/c"];
const SCALE = { id: "L", name: "Likelihood", min: 0, max: 10, terms: [] };
const QUESTIONS = KEYS.map((key) => ({ kind: "rate", key, scale: SCALE }));
const SECTION = { kind: "rate", key: "rate/seal", item: "seal", title: "Seal", trail: [] };

export const said = (rationale) => ({ answer: { form: "unknown" }, rationale });

/** As in a browser, the stored items are its only enumerable properties. */
class MemoryStorage {
  #full = false;

  setFull(full) {
    this.#full = full;
  }

  getItem(key) {
    return this[key] ?? null;
  }

  setItem(key, text) {
    if (this.#full) throw new DOMException("Full", "QuotaExceededError");
    this[key] = text;
  }

  removeItem(key) {
    delete this[key];
  }
}

export const refusal = (error) => () =>
  Response.json({ error, message: `Refused: ${error}` }, { status: REFUSAL_STATUS[error] });

/** What can become of a request. `serve` lets it reach the server. */
export const FAULTS = {
  offline: () => Promise.reject(new TypeError("Failed to fetch")),
  "lost reply": (serve) => {
    serve();
    return Promise.reject(new TypeError("Failed to fetch"));
  },
  busy: () => Response.json({ error: "busy", message: "Busy." }, { status: 503 }),
  "proxy's error page": () => new Response("<h1>Bad gateway</h1>", { status: 502 }),
  "hotel's sign-in page": () => new Response("<h1>Welcome</h1>"),
  "reply without results": () => Response.json({ results: [] }),
};

/** Follows the protocol's rules for revisions. The real routes have tests of their own. */
class Server {
  round = { id: "round-1", number: 1, open: true, deadline: null };
  entries = {};
  submission = null;
  invalid = new Set();
  /** One is used up by each request. */
  faults = [];
  requests = [];

  fetch = async (url, { body }) => {
    const request = {
      step: url.split("/").at(-1),
      at: Date.now(),
      body,
      ...JSON.parse(body ?? "{}"),
    };
    this.requests.push(request);
    // So that an outbox that never stops sending fails its test, and does not hang it.
    if (this.requests.length > 500) throw new Error("Too many requests.");
    const serve = () => this.serve(request);
    return (this.faults.shift() ?? serve)(serve);
  };

  state() {
    const { round, entries, submission } = this;
    return structuredClone({ round, entries, submission, returned: null });
  }

  serve({ step, changes }) {
    if (step === "response") return Response.json(this.state());
    if (step === "answers") {
      if (this.submission) return refusal("submitted")();
      return Response.json({ results: changes.map((change) => this.save(change)) });
    }
    this.submission = step === "submit" ? { receipt: "R", at: "2030-01-01T00:00:00Z" } : null;
    return Response.json(this.submission ?? {});
  }

  save({ question, answer, rationale, revision, replaces }) {
    if (this.invalid.has(question)) return { question, status: "invalid", message: "Not yours." };
    const current = this.entries[question];
    if (!current || replaces.includes(current.revision)) {
      this.entries[question] = { answer, rationale, revision };
      return { question, status: "saved", revision };
    }
    return current.rationale === rationale && isDeepStrictEqual(current.answer, answer)
      ? { question, status: "saved", revision: current.revision }
      : { question, status: "conflict", current };
  }

  saveFromOtherDevice(question, text) {
    this.entries[question] = { ...said(text), revision: `other-${text}` };
  }

  text(question) {
    return this.entries[question]?.rationale;
  }
}

/** A new server, and a browser with nothing stored. */
export function setUp() {
  vi.clearAllTimers();
  const server = new Server();
  const disk = new MemoryStorage();
  vi.stubGlobal("fetch", server.fetch);
  vi.stubGlobal("localStorage", disk);
  const openTab = (storageKey = "expert-1") => {
    const sections = [{ ...SECTION, questions: QUESTIONS }];
    const view = { ...server.state(), settings: DEFAULT_SETTINGS, sections };
    const transport = httpTransport({ route: "/api/expert", storageKey }, view.round.id);
    const tab = new Outbox(
      view,
      transport,
      new BrowserStorage(storageKey),
      answerInWords,
      translatorFor(),
    );
    tab.change((store) => store.restore());
    return tab;
  };
  const reload = (tab) => {
    tab.stop();
    return openTab();
  };
  return { server, disk, openTab, reload };
}

export const edit = (tab, key, text) => tab.change((store) => store.write(key, said(text)));

export function installFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
}
