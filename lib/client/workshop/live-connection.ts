import { HEARTBEAT_MS, POLL_MS, type Snapshot } from "@/lib/shared/workshop-protocol";
import { backOff, pause } from "./pause";
import { readEvents } from "./read-events";

const TIMINGS = {
  pollMs: POLL_MS,
  maxPollMs: 8_000,
  requestMs: 10_000,
  firstEventMs: 5_000,
  silenceMs: HEARTBEAT_MS * 1.5,
  reconnectMs: 1_000,
  maxReconnectMs: 30_000,
};

const REFUSALS = [401, 403, 404];

/** "refused" is final: the link was revoked, or the reader has lost their part in the study. */
export type LiveStatus = "connecting" | "streaming" | "polling" | "offline" | "refused";

export interface LiveState<View> {
  snapshot: Snapshot<View> | null;
  status: LiveStatus;
}

export interface LiveOptions<View> {
  address: string;
  /** An expert's. A facilitator's cookie says who they are. */
  token?: string;
  /** What the page was rendered with. */
  initial?: Snapshot<View>;
  timings?: Partial<typeof TIMINGS>;
}

/** `refusal` is the server's reply. It is absent where the command may not have arrived. */
export type CommandResult = { ok: true } | { ok: false; refusal?: string };

/** JSON from something other than Credence must not pass for the end of a workshop. */
function parseSnapshot<View>(text: string): Snapshot<View> {
  const snapshot = JSON.parse(text);
  if (typeof snapshot.version !== "number" || snapshot.workshop === undefined)
    throw new Error("This is not a workshop's state.");
  return snapshot;
}

/**
 * Keeps a view of a workshop up to date. It holds a stream open, and polls whenever the stream is
 * not delivering, so trying the stream again never holds up an update.
 */
export class LiveConnection<View> {
  /** Replaced on every change, for React to subscribe to. */
  state: LiveState<View>;
  private readonly address: string;
  private readonly headers: Record<string, string>;
  private readonly timings: typeof TIMINGS;
  private readonly listeners = new Set<() => void>();
  private running?: AbortController;
  private polling?: AbortController;
  /** Numbers requests and events as they happen, to order snapshots that have one version. */
  private lastTurn = 0;
  private shownTurn = 0;

  constructor({ address, token, initial, timings }: LiveOptions<View>) {
    this.address = address;
    this.headers = token ? { Authorization: `Bearer ${token}` } : {};
    this.timings = { ...TIMINGS, ...timings };
    this.state = { snapshot: initial ?? null, status: "connecting" };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Also for a device that wakes or comes online, whose stream may be dead without a sign. */
  connect(): void {
    this.stop();
    if (this.state.status === "refused") return;
    this.running = new AbortController();
    void this.stream(this.running.signal);
    this.startPolling();
  }

  stop(): void {
    this.running?.abort();
    this.stopPolling();
  }

  /** Sends a command, and shows the snapshot that comes back. Never rejects. */
  async send(command: object): Promise<CommandResult> {
    const turn = this.nextTurn();
    try {
      const response = await fetch(this.address, {
        method: "POST",
        headers: { ...this.headers, "Content-Type": "application/json" },
        body: JSON.stringify(command),
        signal: AbortSignal.timeout(this.timings.requestMs),
      });
      const text = await response.text();
      if (response.status >= 500) return { ok: false };
      if (!response.ok) return { ok: false, refusal: text };
      this.accept(parseSnapshot(text), turn);
      return { ok: true };
    } catch {
      return { ok: false };
    }
  }

  private async stream(signal: AbortSignal): Promise<void> {
    const { firstEventMs, silenceMs, reconnectMs, maxReconnectMs } = this.timings;
    let failures = 0;
    while (!signal.aborted) {
      let events = 0;
      const end = await readEvents(this.address, {
        headers: this.headers,
        signal,
        firstEventMs,
        silenceMs,
        onEvent: ({ event, data }) => {
          events += 1;
          if (event !== "view") return;
          this.accept(parseSnapshot(data), this.nextTurn());
          this.stopPolling();
          this.setStatus("streaming");
        },
      });
      if (signal.aborted) return;
      this.startPolling();
      // One that ends straight after its first view has not shown that it can last.
      failures = events > 1 ? 0 : failures + 1;
      const isBuffered = end === "silent" && events === 0;
      await pause(backOff(isBuffered ? Infinity : failures, reconnectMs, maxReconnectMs), signal);
    }
  }

  private startPolling(): void {
    if (this.polling) return;
    this.polling = new AbortController();
    void this.poll(this.polling.signal);
  }

  private stopPolling(): void {
    this.polling?.abort();
    this.polling = undefined;
  }

  private async poll(signal: AbortSignal): Promise<void> {
    const { pollMs, maxPollMs } = this.timings;
    let failures = 0;
    while (!signal.aborted) {
      const status = await this.ask(signal);
      if (signal.aborted) return;
      if (status === "refused") this.stop();
      this.setStatus(status);
      failures = status === "offline" ? failures + 1 : 0;
      await pause(failures > 0 ? backOff(failures, pollMs, maxPollMs) : pollMs, signal);
    }
  }

  private async ask(signal: AbortSignal): Promise<LiveStatus> {
    const turn = this.nextTurn();
    try {
      const response = await fetch(this.address, {
        headers: this.headers,
        cache: "no-store",
        signal: AbortSignal.timeout(this.timings.requestMs),
      });
      const text = await response.text();
      if (REFUSALS.includes(response.status)) return "refused";
      const snapshot = parseSnapshot<View>(text);
      if (!signal.aborted) this.accept(snapshot, turn);
      return "polling";
    } catch {
      return "offline";
    }
  }

  private nextTurn(): number {
    this.lastTurn += 1;
    return this.lastTurn;
  }

  private accept(snapshot: Snapshot<View>, turn: number): void {
    const shown = this.state.snapshot;
    if (shown && snapshot.version < shown.version) return;
    if (snapshot.version === shown?.version && turn < this.shownTurn) return;
    this.shownTurn = turn;
    if (JSON.stringify(snapshot) !== JSON.stringify(shown)) this.update({ snapshot });
  }

  private setStatus(status: LiveStatus): void {
    if (status !== this.state.status) this.update({ status });
  }

  private update(changes: Partial<LiveState<View>>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}
