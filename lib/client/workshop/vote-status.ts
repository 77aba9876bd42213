import type { Outbox } from "@/lib/client/outbox/outbox";
import type { Unsent } from "@/lib/client/outbox/storage";
import type { Section } from "@/lib/engine/questions/questionnaire";

export type VoteStatus =
  /** The server has turned down or queried an answer. */
  | "trouble"
  /** On this device, until the connection returns. */
  | "kept"
  | "sending"
  /** There is typing that is not yet an answer. */
  | "unfinished"
  | "incomplete"
  /** Whole, but from before this vote. */
  | "unconfirmed"
  | "in";

export interface VoteFacts {
  /** The server counts the expert as having answered in this vote. */
  answered: boolean;
  /** A confirmation, or the news of a save, is on its way. */
  isAwaited: boolean;
  isOffline: boolean;
}

export function unsentIn({ store }: Outbox, section: Section): Unsent[] {
  return store.unsent().filter(({ question }) => store.sectionOf(question)?.key === section.key);
}

/** It says "in" only of what the server holds: never while a change is still on this device. */
export function voteStatus(outbox: Outbox, section: Section, facts: VoteFacts): VoteStatus {
  const { store, failures, refusal } = outbox;
  const unsent = unsentIn(outbox, section);
  if (unsent.some(({ trouble }) => trouble || refusal)) return "trouble";
  if (section.questions.some(({ key }) => store.draft(key))) return "unfinished";
  const { answered, required } = store.progress(section);
  // With a control supposed, what is left unanswered stays as it is now, which one tap confirms.
  if (answered < required) return section.supposing ? "unconfirmed" : "incomplete";
  if (unsent.length > 0) return failures > 0 ? "kept" : "sending";
  if (facts.answered) return "in";
  if (facts.isAwaited) return facts.isOffline ? "kept" : "sending";
  return "unconfirmed";
}
