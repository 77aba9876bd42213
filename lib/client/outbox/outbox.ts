import { at } from "@/lib/engine/core/vector";
import {
  ExpertRefusal,
  type ExpertView,
  MAX_CHANGES_PER_SAVE,
  MAX_REQUEST_BYTES,
  type RefusalBody,
  type ResponseState,
  type Submission,
} from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { AnswerStore, type AnswerWording } from "./answer-store";
import type { BrowserStorage, Unsent } from "./storage";
import type { Transport } from "./transport";

const PAUSE_AFTER_TYPING_MS = 400;
const MAX_RETRY_DELAY_MS = 10_000;
/** A character is at most three bytes. */
const CHARACTERS_PER_SAVE = MAX_REQUEST_BYTES / 4;

/**
 * Carries the store's changes to the server: one request in flight, back-off after a temporary
 * fault, and a full stop after a refusal that trying again cannot mend.
 */
export class Outbox {
  readonly store: AnswerStore;
  submission: Submission | null;
  returned: ExpertView["returned"];
  /** Why nothing more can be sent. */
  refusal: RefusalBody | null;
  /** A later round has opened since this page loaded. */
  superseded = false;
  /** Temporary faults in a row. */
  failures = 0;
  /** Rises with every change, for React to subscribe to. */
  version = 0;
  /** Told what the server holds, whenever it has been reached. */
  onConfirmed?: (state: ResponseState) => void;
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    public view: ExpertView,
    private readonly transport: Transport,
    readonly storage: BrowserStorage | null,
    inWords: AnswerWording,
    private t: Translator,
  ) {
    this.store = new AnswerStore(view, storage, inWords, t);
    transport.language = t.language;
    this.submission = view.submission;
    this.returned = view.returned;
    this.refusal = view.round?.open === false ? this.closed() : null;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Every change to the store goes through here, to be shown and sent. */
  change(work: (store: AnswerStore) => void): void {
    work(this.store);
    this.notify();
    // While the line is down the back-off decides, or each keystroke would be another attempt.
    if (this.failures === 0) this.sendAfter(PAUSE_AFTER_TYPING_MS);
  }

  /**
   * Takes the words of a view in another language. Answers stay as they are, and so do the
   * questions if a new round has opened meanwhile.
   */
  reword(view: ExpertView, t: Translator): void {
    if (t.language === this.t.language) return;
    this.t = t;
    this.transport.language = t.language;
    if (view.round?.id === this.view.round?.id) this.view = view;
    this.store.reword(this.view, t);
    this.store.refillForms();
    if (this.refusal?.error === "round-closed") this.refusal = this.closed();
    this.notify();
  }

  /** Takes the sections that the round has gained since the page loaded. */
  adoptSections(view: ExpertView): void {
    if (view.round?.id !== this.view.round?.id) return;
    this.view = view;
    this.store.reword(view, this.t);
    this.notify();
  }

  /** Something waits that will be sent with no help from the expert. */
  isSending(): boolean {
    return this.nextBatch().length > 0;
  }

  /** Sends all that waits. Never rejects. */
  flush(): Promise<void> {
    return this.enqueue(() => this.sendAll()).then(() => {});
  }

  /** For a page from an offline copy: takes what the server was last known to hold. */
  resume(kept: Promise<ResponseState | undefined>): void {
    this.queue = this.queue.then(async () => {
      const state = await kept;
      if (!state || state.round?.id !== this.view.round?.id) return;
      this.submission = state.submission;
      this.returned = state.returned;
      this.store.adoptSaved(state.entries);
      this.notify();
    });
  }

  /**
   * Learns what other devices and the facilitator have done. In turn with saves, so it cannot bring
   * back an older answer.
   */
  async refresh(): Promise<void> {
    await this.enqueue(async () => {
      this.store.restore();
      const { round, submission, returned, entries } = await this.transport.state();
      this.superseded = round?.id !== this.view.round?.id;
      this.refusal = this.superseded || round?.open === false ? this.closed() : null;
      if (this.superseded) return;
      this.submission = submission;
      this.returned = returned;
      this.store.adoptSaved(entries);
      await this.sendAll();
    });
  }

  /**
   * Sends what waits first, in any tab, so the submission includes it. Resolves to what went wrong,
   * if anything did.
   */
  submit(): Promise<string | undefined> {
    return this.enqueue(async () => {
      this.store.restore();
      await this.sendAll();
      if (this.store.unsent().length > 0)
        throw new ExpertRefusal("incomplete", this.t("saving.settleFirst"));
      this.submission = await this.transport.submit();
      this.returned = null;
    });
  }

  reopen(): Promise<string | undefined> {
    return this.enqueue(async () => {
      await this.transport.reopen();
      this.submission = null;
      await this.sendAll();
    });
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private closed(): RefusalBody {
    return { error: "round-closed", message: this.t("saving.roundClosed") };
  }

  private enqueue(work: () => Promise<void>): Promise<string | undefined> {
    const done = this.queue.then(work).then(
      () => {
        this.failures = 0;
        this.reportConfirmed();
        return undefined;
      },
      (error: unknown) => this.fail(error),
    );
    this.queue = done;
    return done.finally(() => this.notify());
  }

  private reportConfirmed(): void {
    this.onConfirmed?.({
      round: this.view.round,
      submission: this.submission,
      returned: this.returned,
      entries: this.store.savedEntries(),
    });
  }

  private fail(error: unknown): string {
    if (!(error instanceof ExpertRefusal)) {
      this.failures += 1;
      this.retryAfter(Math.min(MAX_RETRY_DELAY_MS, 500 * 2 ** this.failures));
      return this.t("saving.noConnection");
    }
    this.failures = 0;
    if (error.code === "too-many") this.retryAfter(MAX_RETRY_DELAY_MS);
    else if (error.code !== "incomplete")
      this.refusal = { error: error.code, message: error.message };
    // Votes that the server does not take for such would be sent again without end.
    if (error.code === "submitted" && this.submission)
      for (const change of this.store.unsent()) change.isVote = false;
    // Another device has submitted; fetch its receipt.
    if (error.code === "submitted") void this.refresh();
    return error.message;
  }

  private async sendAll(): Promise<void> {
    for (let batch = this.nextBatch(); batch.length > 0; batch = this.nextBatch()) {
      for (const change of batch) this.store.markAttempted(change);
      const results = await this.transport.save(
        batch.map(({ question, answer, rationale, revision, replaces }) => ({
          question,
          answer,
          rationale,
          revision,
          replaces,
        })),
      );
      for (const [position, change] of batch.entries())
        this.store.settle(change, at(results, position));
      this.failures = 0;
      this.notify();
    }
  }

  /**
   * Newest first: where two tabs left answers to one question, the newer is saved and the older is
   * queried.
   */
  private nextBatch(): Unsent[] {
    if (this.refusal) return [];
    const waiting = this.store
      .unsent()
      .filter(({ trouble, isVote }) => !trouble && (isVote || !this.submission))
      .reverse();
    let room = CHARACTERS_PER_SAVE;
    return waiting.slice(0, MAX_CHANGES_PER_SAVE).filter((change) => {
      room -= JSON.stringify(change).length;
      return room >= 0;
    });
  }

  /** Spread out, so that a whole panel does not return in the same instant. */
  private retryAfter(delay: number): void {
    this.sendAfter(delay * (0.75 + Math.random() / 4));
  }

  private sendAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), delay);
  }

  private notify(): void {
    this.version += 1;
    for (const listener of this.listeners) listener();
  }
}
