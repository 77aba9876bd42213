import { and, desc, eq, isNull, ne } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type ExpertRow, experts, proposals, rounds, studies } from "@/db/schema";
import { parse } from "@/lib/engine/validation/parse";
import { placesOf } from "@/lib/methods/places";
import { rewordModel } from "@/lib/methods/translate";
import { type Actor, recordEvent } from "@/lib/server/audit/record";
import { transactionWhenUnlocked } from "@/lib/server/platform/locks";
import { throttle } from "@/lib/server/platform/throttle";
import { badLink } from "@/lib/server/responses/change-response";
import { findRespondent, type Respondent, speaksFor } from "@/lib/server/responses/respondent";
import { translateFor } from "@/lib/server/translations/stored";
import { sentProposalSchema } from "@/lib/shared/forms/proposal";
import type { Language } from "@/lib/shared/i18n/languages";
import {
  MAX_PROPOSALS_PER_EXPERT,
  MAX_PROPOSALS_PER_STUDY,
  type OwnProposal,
  type ProposalProblem,
  type ProposalReply,
  type ProposingView,
  type SentProposal,
} from "@/lib/shared/proposal-protocol";
import { proposalSettingsOf } from "./settings";

const LOCK_TIMEOUT_MS = 10_000;

const standingOf = (expert: ExpertRow): ReturnType<typeof and> =>
  and(eq(proposals.expertId, expert.id), ne(proposals.state, "withdrawn"));

async function ownProposals(expert: ExpertRow, language?: Language): Promise<OwnProposal[]> {
  const { id, kind, place, placeName, guideWord, text, state, reason, acceptedAs } = proposals;
  const rows = await db()
    .select({ id, kind, place, placeName, guideWord, text, state, reason, acceptedAs })
    .from(proposals)
    .where(standingOf(expert))
    .orderBy(desc(proposals.createdAt));
  const translate = await translateFor(db(), expert.studyId, language);
  return rows.map((row) => ({
    ...row,
    placeName: translate(row.placeName),
    acceptedAs: row.acceptedAs && translate(row.acceptedAs),
  }));
}

/** What an expert's own link offers: to propose, to read what became of theirs, or nothing. */
export async function proposingFor(respondent: Respondent): Promise<"open" | "past" | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  if ((await proposalSettingsOf(db(), expert.studyId)).isOpen) return "open";
  return (await db().$count(proposals, standingOf(expert))) > 0 ? "past" : null;
}

export async function viewProposing(
  respondent: Respondent,
  language?: Language,
): Promise<ProposingView | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  const study = only(await db().select().from(studies).where(eq(studies.id, expert.studyId)));
  const settings = await proposalSettingsOf(db(), study.id);
  const isOpen = settings.isOpen && !study.archivedAt;
  const openRound = and(eq(rounds.studyId, study.id), isNull(rounds.closedAt));
  const translate = await translateFor(db(), study.id, language);
  return {
    title: translate(study.title),
    isOpen,
    hasOpenRound: (await db().$count(rounds, openRound)) > 0,
    guideWords: settings.guideWords && [
      ...new Set(settings.guideWords.map((word) => translate(word))),
    ],
    places: isOpen ? placesOf(rewordModel(study.model, translate)) : [],
    own: await ownProposals(expert, language),
  };
}

async function isFull(tx: Database, expert: ExpertRow): Promise<boolean> {
  return (
    (await tx.$count(proposals, standingOf(expert))) >= MAX_PROPOSALS_PER_EXPERT ||
    (await tx.$count(proposals, eq(proposals.studyId, expert.studyId))) >= MAX_PROPOSALS_PER_STUDY
  );
}

async function write(
  tx: Database,
  expert: ExpertRow,
  { id, withdrawn, ...words }: SentProposal,
): Promise<ProposalProblem | null> {
  const { studyId } = expert;
  const actor: Actor = { actorKind: "expert", actorId: expert.id, studyId };
  const isThis = eq(proposals.id, id);
  const [stored] = await tx.select().from(proposals).where(isThis).for("update", { noWait: true });
  if (stored && stored.expertId !== expert.id) return "invalid";

  if (withdrawn) {
    if (!stored || stored.state === "withdrawn") return null;
    if (stored.state !== "waiting") return "decided";
    await tx.update(proposals).set({ state: "withdrawn" }).where(isThis);
    await recordEvent(tx, actor, "proposal.withdrawn", { expert: expert.key, text: stored.text });
    return null;
  }
  // Checked first: one whose reply was lost is still confirmed after a decision, or the close.
  const fields = ["kind", "place", "guideWord", "text"] as const;
  if (stored && fields.every((field) => stored[field] === words[field])) return null;
  if (stored && stored.state !== "waiting") return "decided";

  const study = only(await tx.select().from(studies).where(eq(studies.id, studyId)));
  if (study.archivedAt || !(await proposalSettingsOf(tx, studyId)).isOpen) return "closed";
  const place = placesOf(study.model).find((other) => other.id === words.place);
  if (!place) return "noPlace";
  if (!stored && (await isFull(tx, expert))) return "full";

  const row = { ...words, placeName: place.name };
  if (stored) await tx.update(proposals).set(row).where(isThis);
  else
    await tx
      .insert(proposals)
      .values({ ...row, id, studyId, source: "expert", expertId: expert.id });
  await recordEvent(tx, actor, stored ? "proposal.changed" : "proposal.made", {
    expert: expert.key,
    kind: words.kind,
    item: place.name,
    text: words.text,
  });
  return null;
}

/** Adds, edits or withdraws one of the expert's own proposals. Safe to send again. */
export async function saveProposal(
  respondent: Respondent,
  input: unknown,
  language?: Language,
): Promise<ProposalReply> {
  const holder = await findRespondent(db(), respondent);
  if (!holder) throw badLink();
  await throttle("proposals", ["proposals of one expert", holder.id]);
  const sent = parse(sentProposalSchema, input);
  if (!sent.ok) return { problem: "invalid", own: await ownProposals(holder, language) };
  const problem = await transactionWhenUnlocked(LOCK_TIMEOUT_MS, async (tx) => {
    // The lock makes this expert's requests take turns, and keeps an erasure out.
    const [expert] = await tx
      .select()
      .from(experts)
      .where(eq(experts.id, holder.id))
      .for("no key update", { noWait: true });
    if (!expert || !speaksFor(respondent, expert)) throw badLink();
    return write(tx, expert, sent.value);
  });
  return { problem, own: await ownProposals(holder, language) };
}
