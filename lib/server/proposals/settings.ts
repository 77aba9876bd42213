import { eq } from "drizzle-orm";
import * as z from "zod/mini";
import type { Database } from "@/db/client";
import { proposalSettings } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import { accept } from "@/lib/server/platform/refusal";
import { refuseIfArchived } from "@/lib/server/rounds/mutations";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { guideWordsSchema } from "@/lib/shared/forms/proposal";

export type ProposalSettings = Omit<typeof proposalSettings.$inferSelect, "studyId">;

export async function proposalSettingsOf(
  database: Database,
  studyId: string,
): Promise<ProposalSettings> {
  const [row] = await database
    .select()
    .from(proposalSettings)
    .where(eq(proposalSettings.studyId, studyId));
  return { isOpen: row?.isOpen ?? false, guideWords: row?.guideWords ?? null };
}

async function store(tx: Database, studyId: string, set: Partial<ProposalSettings>): Promise<void> {
  await tx
    .insert(proposalSettings)
    .values({ ...set, studyId })
    .onConflictDoUpdate({ target: proposalSettings.studyId, set });
}

export async function setProposing(access: StudyAccess, input: boolean): Promise<void> {
  const isOpen = accept(z.boolean(), input);
  await changeStudy(access, async (tx, study) => {
    if (isOpen) refuseIfArchived(study);
    await store(tx, study.id, { isOpen });
    await recordEvent(tx, access.actor, isOpen ? "proposing.opened" : "proposing.closed");
    // Phones in a workshop show the way there while it is open.
    await notify(tx, study.id, "now");
  });
}

/** An empty list brings the built-in ones back. */
export async function setGuideWords(
  access: StudyAccess,
  input: string[],
  seen?: unknown,
): Promise<void> {
  const words = [...new Set(accept(guideWordsSchema, input))];
  await changeStudy(access, async (tx, study) => {
    const { guideWords } = await proposalSettingsOf(tx, study.id);
    refuseIfChanged(guideWords, seen, "the guide words were edited");
    await store(tx, study.id, { guideWords: words.length > 0 ? words : null });
    await recordEvent(tx, access.actor, "proposing.guided", { text: words.join("; ") });
  });
}
