import { and, eq, inArray } from "drizzle-orm";
import type { Database } from "@/db/client";
import { experts, type ProposalRow, proposals, type StudyRow } from "@/db/schema";
import { placesOf } from "@/lib/methods/places";
import { type Actor, recordEvent } from "@/lib/server/audit/record";
import { accept, Conflict, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import type { Addition } from "@/lib/shared/forms/addition";
import { decisionSchema, type ProposalDecision } from "@/lib/shared/forms/proposal";
import { addToStudy } from "./add-to-study";

interface Context {
  tx: Database;
  actor: Actor;
  study: StudyRow;
}

interface Waiting {
  proposal: ProposalRow;
  expertKey: string | null;
}

type Verdict = Pick<ProposalRow, "state"> &
  Partial<Pick<ProposalRow, "reason" | "target" | "targetKind" | "acceptedAs">>;

async function lockWaiting(
  { tx, study }: Context,
  seen: ProposalDecision["proposals"],
): Promise<Waiting[]> {
  const texts = new Map(seen.map(({ id, text }) => [id, text]));
  const rows = await tx
    .select({ proposal: proposals, expertKey: experts.key })
    .from(proposals)
    .leftJoin(experts, eq(experts.id, proposals.expertId))
    .where(and(eq(proposals.studyId, study.id), inArray(proposals.id, [...texts.keys()])))
    .for("update", { of: proposals, noWait: true });
  return [...texts].map(([id, text]) => {
    const row = rows.find(({ proposal }) => proposal.id === id);
    if (row?.proposal.state !== "waiting")
      throw new Conflict(`“${text}” has been decided or withdrawn meanwhile.`);
    if (row.proposal.text !== text)
      throw new Conflict(`Its author has changed “${text}” to “${row.proposal.text}” meanwhile.`);
    return row;
  });
}

async function settle(
  { tx, actor }: Context,
  { proposal, expertKey }: Waiting,
  verdict: Verdict,
): Promise<void> {
  await tx.update(proposals).set(verdict).where(eq(proposals.id, proposal.id));
  await recordEvent(tx, actor, `proposal.${verdict.state}`, {
    expert: expertKey ?? undefined,
    text: proposal.text,
    title: verdict.acceptedAs,
    reason: verdict.reason,
  });
}

/** The first is accepted, and the others are merged into it. */
async function acceptAsOne(context: Context, chosen: Waiting[], addition: Addition): Promise<void> {
  const { id } = await addToStudy(context.tx, context.actor, context.study.id, addition);
  for (const [position, waiting] of chosen.entries()) {
    await settle(context, waiting, {
      state: position === 0 ? "accepted" : "merged",
      target: id,
      targetKind: addition.kind,
      acceptedAs: addition.name,
    });
  }
}

async function acceptEach(
  context: Context,
  chosen: Waiting[],
  round: string | null,
): Promise<void> {
  for (const waiting of chosen) {
    const { kind, place, text } = waiting.proposal;
    try {
      await acceptAsOne(context, [waiting], { kind, place, name: text, round });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(`Nothing was accepted, because of “${text}”. ${error.message}`);
    }
  }
}

async function mergeInto(
  context: Context,
  chosen: Waiting[],
  into: Extract<ProposalDecision, { action: "merge" }>["into"],
): Promise<void> {
  const listed = placesOf(context.study.model)
    .flatMap((place) => place.listed)
    .find(({ kind, id }) => kind === into.kind && id === into.id);
  if (!listed) throw new Refusal("That is no longer in the model. Reload the page.");
  for (const waiting of chosen) {
    await settle(context, waiting, {
      state: "merged",
      target: listed.id,
      targetKind: listed.kind,
      acceptedAs: listed.name,
    });
  }
}

/** All of the chosen proposals are decided, or none. */
export async function decideProposals(access: StudyAccess, input: ProposalDecision): Promise<void> {
  const decision = accept(decisionSchema, input);
  await changeStudy(access, async (tx, study) => {
    const context = { tx, study, actor: access.actor };
    const chosen = await lockWaiting(context, decision.proposals);
    if (decision.action === "accept") return acceptAsOne(context, chosen, decision.addition);
    if (decision.action === "accept-each") return acceptEach(context, chosen, decision.round);
    if (decision.action === "merge") return mergeInto(context, chosen, decision.into);
    for (const waiting of chosen)
      await settle(context, waiting, { state: "declined", reason: decision.reason });
  });
}
