import { storageKeyOf } from "@/lib/client/outbox/storage";
import { DEFAULT_LANGUAGE, type Language } from "@/lib/shared/i18n/languages";
import type {
  ProposalProblem,
  ProposalReply,
  ProposingView,
  SentProposal,
} from "@/lib/shared/proposal-protocol";

const ROUTE = "/api/expert/proposals";
const TIMEOUT_MS = 20_000;

export interface Unsent extends SentProposal {
  /** Why the server would not take it. It stays until its author edits or discards it. */
  problem?: ProposalProblem;
}

export interface QueueState {
  view: ProposingView;
  unsent: Unsent[];
  /** What is in the form. */
  draft: SentProposal | null;
  isLinkDead: boolean;
}

/** `crypto.randomUUID` is missing on a plain-HTTP address, such as a laptop's in a meeting room. */
export function newProposalId(): string {
  const digit = (): string =>
    ((crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) % 16).toString(16);
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, digit);
}

/** Keeps each proposal in the browser, under a key of its own, until the server confirms it. */
export class ProposalQueue {
  /** The language in which the server words the parts of the system. */
  language: Language = DEFAULT_LANGUAGE;
  state: QueueState;
  private readonly prefix: string;
  private readonly listeners = new Set<() => void>();
  private isSyncing = false;

  constructor(
    view: ProposingView,
    private readonly token: string,
  ) {
    this.state = { view, unsent: [], draft: null, isLinkDead: false };
    this.prefix = `credence-proposal:${storageKeyOf(token)}:`;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes up what an earlier visit left. */
  restore(): void {
    try {
      const read = (key: string): SentProposal => JSON.parse(localStorage.getItem(key) ?? "null");
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(`${this.prefix}sent:`));
      this.update({ unsent: keys.map(read), draft: read(`${this.prefix}draft`) });
    } catch {
      // Without storage, there is nothing to take up.
    }
  }

  setDraft(draft: SentProposal): void {
    this.store("draft", draft);
    this.update({ draft });
  }

  put(proposal: SentProposal): void {
    this.store(`sent:${proposal.id}`, proposal);
    this.update({ unsent: [proposal, ...this.unsentWithout(proposal.id)] });
    void this.sync();
  }

  discard(id: string): void {
    this.store(`sent:${id}`, null);
    this.update({ unsent: this.unsentWithout(id) });
  }

  /** Sends what waits, one at a time, and then learns what has been decided. */
  async sync(): Promise<void> {
    if (this.isSyncing || this.state.isLinkDead) return;
    this.isSyncing = true;
    try {
      do {
        for (let next = this.nextToSend(); next; next = this.nextToSend()) await this.send(next);
        this.show(await this.call<ProposingView>());
      } while (this.nextToSend());
    } catch {
      // A passing fault. The page syncs again shortly, and when the connection returns.
    } finally {
      this.isSyncing = false;
    }
  }

  /** What came too late goes again once proposing is open again. */
  private show(view: ProposingView): void {
    const hasReopened = view.isOpen && !this.state.view.isOpen;
    const unsent = this.state.unsent.map((entry) =>
      hasReopened && entry.problem === "closed" ? { ...entry, problem: undefined } : entry,
    );
    this.update({ view, unsent });
  }

  private nextToSend(): Unsent | undefined {
    return this.state.unsent.findLast(({ problem }) => !problem);
  }

  private async send(proposal: Unsent): Promise<void> {
    const { problem, own } = await this.call<ProposalReply>(proposal);
    this.update({ view: { ...this.state.view, own } });
    // It was edited while on its way, and the edit goes next.
    if (!this.state.unsent.includes(proposal)) return;
    if (problem)
      this.update({ unsent: [{ ...proposal, problem }, ...this.unsentWithout(proposal.id)] });
    else this.discard(proposal.id);
  }

  private async call<Reply>(body?: SentProposal): Promise<Reply> {
    const response = await fetch(ROUTE, {
      method: body ? "POST" : "GET",
      headers: {
        Authorization: `Bearer ${this.token}`,
        "Content-Type": "application/json",
        "Accept-Language": this.language,
      },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const reply = await response.json();
    if (reply.error === "bad-link") this.update({ isLinkDead: true });
    if (!response.ok || !Array.isArray(reply.own)) throw new Error("The server did not confirm.");
    return reply;
  }

  private unsentWithout(id: string): Unsent[] {
    return this.state.unsent.filter((other) => other.id !== id);
  }

  private store(key: string, value: SentProposal | null): void {
    try {
      if (value) localStorage.setItem(this.prefix + key, JSON.stringify(value));
      else localStorage.removeItem(this.prefix + key);
    } catch {
      // Storage is full or forbidden. It is still sent from memory.
    }
  }

  private update(change: Partial<QueueState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
