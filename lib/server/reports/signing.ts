import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type RevisionRow, revisions, type Signature } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { commentSchema, sendBackSchema } from "@/lib/shared/forms/report";
import { list } from "@/lib/shared/text";
import { notifySigners } from "./notify";
import { type Revision, readRevisions } from "./queries";
import { whoseTurn } from "./turns";

// Each of these holds the study's row, so people who act at once take turns.

const CLOSED = {
  approved: "has been approved, and can no longer change",
  "sent-back": "has been sent back",
  withdrawn: "has been withdrawn",
};

async function findRevision(tx: Database, studyId: string, id: string): Promise<Revision> {
  const revision = (await readRevisions(tx, studyId)).find((other) => other.id === id);
  if (!revision) throw new Refusal("This study has no such revision.");
  return revision;
}

function refuseIfClosed({ number, state }: Revision): void {
  if (state !== "in-review") throw new Refusal(`Revision ${number} ${CLOSED[state]}.`);
}

function ownSignature({ signatures }: Revision, { account }: StudyAccess): Signature {
  const own = signatures.find(
    ({ accountId, role }) => accountId === account.id && role !== "preparer",
  );
  if (!own) throw new Refusal("You are not named as a reviewer or approver of this revision.");
  return own;
}

function withAnswer(
  { signatures }: Revision,
  own: Signature,
  answer: Pick<Signature, "name" | "state" | "comment">,
): Signature[] {
  const at = new Date().toISOString();
  return signatures.map((signature) => (signature === own ? { ...own, ...answer, at } : signature));
}

async function update(tx: Database, id: string, changes: Partial<RevisionRow>): Promise<void> {
  await tx.update(revisions).set(changes).where(eq(revisions.id, id));
}

const preparers = (signatures: Signature[]): Signature[] =>
  signatures.filter(({ role }) => role === "preparer");

/**
 * Reviews or approves, whichever this account was named for. Signing twice does nothing more.
 * Returns whether the revision is now approved.
 */
export async function signRevision(
  access: StudyAccess,
  id: string,
  input: string,
): Promise<boolean> {
  const comment = accept(commentSchema, input);
  return changeStudy(access, async (tx, study) => {
    const revision = await findRevision(tx, study.id, id);
    const own = ownSignature(revision, access);
    if (own.state === "signed") return revision.state === "approved";
    refuseIfClosed(revision);
    const turn = whoseTurn(revision.signatures);
    if (!turn.includes(own)) {
      const names = list(turn.map(({ name }) => name));
      throw new Refusal(`Approval comes after the reviews. It still waits for ${names}.`);
    }
    const { name } = access.account;
    const signatures = withAnswer(revision, own, { name, state: "signed", comment });
    await update(tx, id, { signatures });
    const action = own.role === "reviewer" ? "revision.reviewed" : "revision.approved";
    await recordEvent(tx, access.actor, action, { revision: revision.number, text: comment });

    const next = whoseTurn(signatures);
    const newcomers = next.filter((signer) => !turn.includes(signer));
    await notifySigners(tx, access, id, "signature", newcomers);
    if (next.length > 0) return false;
    await update(tx, id, { state: "approved", closedAt: new Date() });
    await notifySigners(tx, access, id, "outcome", preparers(signatures));
    return true;
  });
}

/** An approver need not wait for the reviews to do this. */
export async function sendRevisionBack(
  access: StudyAccess,
  id: string,
  input: string,
): Promise<void> {
  const { comment } = accept(sendBackSchema, { comment: input });
  await changeStudy(access, async (tx, study) => {
    const revision = await findRevision(tx, study.id, id);
    const own = ownSignature(revision, access);
    refuseIfClosed(revision);
    if (own.state === "signed") throw new Refusal("You have already signed this revision.");
    const { name } = access.account;
    const signatures = withAnswer(revision, own, { name, state: "sent-back", comment });
    await update(tx, id, { signatures, state: "sent-back", closedAt: new Date(), chapters: null });
    await recordEvent(tx, access.actor, "revision.returned", {
      revision: revision.number,
      text: comment,
    });
    await notifySigners(tx, access, id, "outcome", preparers(signatures));
  });
}

export function withdrawRevision(access: StudyAccess, id: string): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    const revision = await findRevision(tx, study.id, id);
    refuseIfClosed(revision);
    await update(tx, id, { state: "withdrawn", closedAt: new Date(), chapters: null });
    await recordEvent(tx, access.actor, "revision.withdrawn", { revision: revision.number });
  });
}
