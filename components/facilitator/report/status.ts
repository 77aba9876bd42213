import type { Revision, Signature } from "@/lib/server/reports/queries";
import { list } from "@/lib/shared/text";

interface ReportState {
  /** The last that was sent, whatever became of it. */
  latest?: Revision;
  approved?: Revision;
  movedOn: boolean;
  /** Those who can sign now. */
  turn: Signature[];
  accountId: string;
}

/** Where the document stands, in a sentence or two. */
export function reportStatus({ latest, approved, movedOn, turn, accountId }: ReportState): string {
  if (latest?.state === "in-review") {
    const step = turn[0]?.role === "reviewer" ? "review" : "approval";
    const isOwnTurn = turn.some((signer) => signer.accountId === accountId);
    const awaited = isOwnTurn ? `your ${step}` : `${step} by ${list(turn.map(({ name }) => name))}`;
    return `Revision ${latest.number} is waiting for ${awaited}.`;
  }
  if (latest?.state === "sent-back") {
    const sender = latest.signatures.find(({ state }) => state === "sent-back");
    const stands = approved
      ? `Revision ${approved.number} stands.`
      : "The report is still a draft.";
    return `${sender?.name ?? "Someone"} sent revision ${latest.number} back. ${stands}`;
  }
  if (!approved) return "The report is a draft. Send it for review to have it approved and frozen.";
  const verdict = approved.imported ? "was imported as approved" : "is approved";
  const since = movedOn ? "The study has changed since." : "It matches the study as it stands.";
  return `Revision ${approved.number} ${verdict}. ${since}`;
}
