import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { inBatches } from "@/db/rows";
import { proposalSettings, proposals } from "@/db/schema";
import type { ArchiveHead } from "./format";

type Proposing = ArchiveHead["proposing"];

/** Undefined for a study that has never used proposals. */
export async function packProposing(
  tx: Database,
  studyId: string,
  keyOf: (expertId: string) => string,
): Promise<Proposing> {
  const [settings] = await tx
    .select()
    .from(proposalSettings)
    .where(eq(proposalSettings.studyId, studyId));
  const rows = await tx
    .select()
    .from(proposals)
    .where(eq(proposals.studyId, studyId))
    .orderBy(proposals.createdAt, proposals.text);
  if (!settings && rows.length === 0) return undefined;
  return {
    isOpen: settings?.isOpen ?? false,
    guideWords: settings?.guideWords ?? null,
    proposals: rows.map(({ id: _id, studyId: _studyId, expertId, ...proposal }) => ({
      ...proposal,
      expert: expertId && keyOf(expertId),
    })),
  };
}

export async function insertProposing(
  tx: Database,
  studyId: string,
  { proposals: packed, ...settings }: NonNullable<Proposing>,
  expertIds: ReadonlyMap<string, string>,
): Promise<void> {
  await tx.insert(proposalSettings).values({ ...settings, studyId });
  const rows = packed.map(({ expert, ...proposal }) => ({
    ...proposal,
    studyId,
    expertId: expert && (expertIds.get(expert) ?? null),
  }));
  for (const batch of inBatches(rows)) await tx.insert(proposals).values(batch);
}
