import type { Signature } from "@/db/schema";

/** Those who can sign now: the reviewers in any order, and after them the approvers. */
export function whoseTurn(signatures: readonly Signature[]): Signature[] {
  const waiting = signatures.filter(({ state }) => state === "waiting");
  const reviewers = waiting.filter(({ role }) => role === "reviewer");
  return reviewers.length > 0 ? reviewers : waiting;
}
