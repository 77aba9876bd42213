import { createContext, use, useEffect, useSyncExternalStore } from "react";
import type { AnswerStore } from "@/lib/client/outbox/answer-store";
import type { Outbox } from "@/lib/client/outbox/outbox";
import type { Draft } from "@/lib/client/outbox/storage";
import type { Entry } from "@/lib/engine/questions/progress";
import type { Section } from "@/lib/engine/questions/questionnaire";

export type Typed = Pick<Draft, "words" | "fields">;

/** What a question's form needs from wherever its answer is kept. */
export interface AnswerBinding {
  entry: Entry | undefined;
  draft: Typed | undefined;
  /**
   * Called at once on every edit. While the fields make no valid answer, the entry keeps the last
   * one that did.
   */
  onChange: (entry: Entry, draft: Typed | null) => void;
}

export const OutboxContext = createContext<Outbox | null>(null);

/** Renders again only when the selected value changes, which keeps a grid of 1,500 cells quick. */
export function useFromOutbox<T>(select: (outbox: Outbox) => T): T {
  const outbox = use(OutboxContext);
  if (!outbox) throw new Error("This belongs inside a Questionnaire.");
  const read = (): T => select(outbox);
  return useSyncExternalStore(outbox.subscribe, read, read);
}

/** Renders again on every change. */
export function useOutbox(): Outbox {
  useFromOutbox(({ version }) => version);
  return useFromOutbox((outbox) => outbox);
}

export function enter(store: AnswerStore, key: string, entry: Entry, draft: Typed | null): void {
  const { answer = null, rationale = "" } = store.entry(key) ?? {};
  if (entry.rationale !== rationale || JSON.stringify(entry.answer) !== JSON.stringify(answer))
    store.write(key, entry);
  store.setDraft(key, draft);
}

/** Sets an answer from outside its own form, keeping its reason. */
export function setAnswer(
  store: AnswerStore,
  key: string,
  answer: Entry["answer"],
  draft: Typed | null = null,
): void {
  enter(store, key, { answer, rationale: store.entry(key)?.rationale ?? "" }, draft);
  store.changedFromOutside(key);
}

/**
 * Records "no change" for whatever is unanswered on a screen that supposes a control. Where there is
 * no present answer, that is an abstention, which counts for as little.
 */
export function keepPresentAnswers(store: AnswerStore, { questions }: Section): void {
  for (const { key } of questions) {
    if (!store.entry(key)?.answer && !store.draft(key))
      setAnswer(store, key, store.present(key) ?? { form: "abstain" });
  }
}

/**
 * As `enter`, for the expert's own edit. On a screen that supposes a control, all that is left
 * empty there takes its present answer at once, however they go on from it.
 */
export function enterEdit(
  store: AnswerStore,
  key: string,
  entry: Entry,
  draft: Typed | null,
): void {
  enter(store, key, { ...entry, answer: entry.answer ?? store.present(key) ?? null }, draft);
  const section = store.sectionOf(key);
  if (!section?.supposing) return;
  for (const { key: other } of section.questions) {
    const present = store.present(other);
    const { answer, rationale = "" } = store.entry(other) ?? {};
    if (present && !answer) store.write(other, { answer: present, rationale });
  }
}

/** Use `generation` as the form's React key. */
export function useAnswer(key: string): { generation: number; binding: AnswerBinding } {
  const outbox = useFromOutbox((own) => own);
  const entry = useFromOutbox(({ store }) => store.entry(key));
  const present = useFromOutbox(({ store }) => store.present(key));
  const startsFromPresent = present && !entry?.answer;
  return {
    generation: useFromOutbox(({ store }) => store.generation(key)),
    binding: {
      entry: startsFromPresent ? { answer: present, rationale: entry?.rationale ?? "" } : entry,
      draft: useFromOutbox(({ store }) => store.draft(key)),
      onChange: (edited, draft) =>
        outbox.change((store) => {
          enterEdit(store, key, edited, draft);
          // A form that was cleared starts again from the present answer.
          if (present && !edited.answer && !draft) store.changedFromOutside(key);
        }),
    },
  };
}

/**
 * Ties the outbox to the page's life: restores earlier work, and sends whenever there may be a
 * chance or a need.
 */
export function useOutboxLifecycle(outbox: Outbox): void {
  useEffect(() => {
    outbox.change((store) => store.restore());
    const listening = new AbortController();
    const { signal } = listening;
    const catchUp = (): void => void outbox.refresh();
    // The browser may have restored this page from its cache, with answers older than the server's.
    catchUp();
    addEventListener("online", catchUp, { signal });
    document.addEventListener(
      "visibilitychange",
      () => (document.hidden ? void outbox.flush() : catchUp()),
      {
        signal,
      },
    );
    addEventListener(
      "beforeunload",
      (event) => {
        if (outbox.storage?.working === false && outbox.store.unsent().length > 0)
          event.preventDefault();
      },
      { signal },
    );
    return () => {
      listening.abort();
      outbox.stop();
    };
  }, [outbox]);
}
