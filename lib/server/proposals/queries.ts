import { and, eq, getTableColumns, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { experts, type ProposalRow, proposals } from "@/db/schema";
import { placesOf } from "@/lib/methods/places";
import type { Origin } from "@/lib/methods/shared/stored-result";
import type { StudyAccess } from "@/lib/server/studies/access";
import { type Place, placeLabel } from "@/lib/shared/additions";
import { similarTexts } from "@/lib/shared/similar-texts";
import { proposalSettingsOf } from "./settings";

export interface Proposal extends Omit<ProposalRow, "studyId" | "expertId" | "createdAt"> {
  /** Null from a workshop, and for an expert who has been removed. */
  by: string | null;
}

export interface WaitingProposal extends Proposal {
  /** Waiting proposals that may say the same. */
  likeProposals: Pick<Proposal, "id" | "text">[];
  likeListed: Place["listed"];
}

export interface WaitingGroup {
  place: string;
  label: string;
  proposals: WaitingProposal[];
}

/** Oldest first. */
export function listProposals(studyId: string, states: Proposal["state"][]): Promise<Proposal[]> {
  const { studyId: _study, expertId, createdAt, ...columns } = getTableColumns(proposals);
  return db()
    .select({ ...columns, by: experts.name })
    .from(proposals)
    .leftJoin(experts, eq(experts.id, expertId))
    .where(and(eq(proposals.studyId, studyId), inArray(proposals.state, states)))
    .orderBy(createdAt);
}

/** Only within one part, since a pump that leaks is not a tank that leaks. */
function withDuplicates(waiting: Proposal[], listed: Place["listed"]): WaitingProposal[] {
  const texts = [...waiting.map(({ text }) => text), ...listed.map(({ name }) => name)];
  const similar = similarTexts(texts, waiting.length);
  return waiting.map((proposal, position) => {
    const others = similar[position] ?? [];
    // A control often repeats the words of the failure that it prevents.
    const isComparable = ({ kind }: Pick<Proposal, "kind">): boolean =>
      (kind === "control") === (proposal.kind === "control");
    return {
      ...proposal,
      likeProposals: others
        .flatMap((other) => waiting[other] ?? [])
        .filter(isComparable)
        .map(({ id, text }) => ({ id, text })),
      likeListed: others
        .flatMap((other) => listed[other - waiting.length] ?? [])
        .filter(isComparable),
    };
  });
}

/** By part, in the model's order. Those whose part has been removed come last. */
export async function waitingProposals({ study }: StudyAccess): Promise<WaitingGroup[]> {
  const places = new Map(placesOf(study.model).map((place) => [place.id, place]));
  const byPlace = new Map([...places.keys()].map((id): [string, Proposal[]] => [id, []]));
  for (const proposal of await listProposals(study.id, ["waiting"])) {
    const known = byPlace.get(proposal.place);
    if (known) known.push(proposal);
    else byPlace.set(proposal.place, [proposal]);
  }
  return [...byPlace]
    .filter(([, waiting]) => waiting.length > 0)
    .map(([id, waiting]) => {
      const place = places.get(id);
      return {
        place: id,
        label: place ? placeLabel(place) : `${waiting[0]?.placeName} (no longer in the model)`,
        proposals: withDuplicates(waiting, place?.listed ?? []),
      };
    });
}

export async function isProposingUnderWay({ study }: StudyAccess): Promise<boolean> {
  if ((await proposalSettingsOf(db(), study.id)).isOpen) return true;
  const waiting = and(eq(proposals.studyId, study.id), eq(proposals.state, "waiting"));
  return (await db().$count(proposals, waiting)) > 0;
}

/** Undefined for a study in which nothing was proposed or added in a workshop. */
export async function originsOf(studyId: string): Promise<Origin[] | undefined> {
  const taken = await listProposals(studyId, ["accepted", "merged"]);
  if (taken.length === 0) return undefined;
  return taken.map((proposal) => ({
    target: proposal.target ?? "",
    kind: proposal.targetKind ?? proposal.kind,
    name: proposal.acceptedAs ?? proposal.text,
    source: proposal.source,
    by: proposal.by ?? undefined,
    text: proposal.text,
    guideWord: proposal.guideWord,
    isMerged: proposal.state === "merged",
  }));
}
