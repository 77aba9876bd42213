import { eq, getTableColumns, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { inBatches, only } from "@/db/rows";
import { attachments, experts, type StudyRow, studies } from "@/db/schema";
import { LIMITS } from "@/lib/engine/core/limits";
import { DEFAULT_SETTINGS } from "@/lib/engine/pairwise/settings";
import { templateModel, templateSchema } from "@/lib/methods/templates";
import type { Account } from "@/lib/server/accounts/sign-ins";
import { recordEvent } from "@/lib/server/audit/record";
import { accept } from "@/lib/server/platform/refusal";
import { allTranslations, storeTranslations } from "@/lib/server/translations/stored";
import { type NewStudy, newStudySchema } from "@/lib/shared/forms/study";
import type { StudyAccess } from "./access";
import { findTemplate, isSavedTemplateId } from "./templates";

type Content = Pick<StudyRow, "title" | "description" | "model" | "settings"> &
  Partial<Pick<StudyRow, "weighting" | "thresholds" | "appraisal" | "offeredForms" | "resultsUse">>;

/** `origin` goes into the history, and says where the study came from. */
export async function insertStudy(
  tx: Database,
  account: Account,
  content: Content,
  origin: Record<string, string>,
): Promise<string> {
  const { id } = only(
    await tx
      .insert(studies)
      .values({ ...content, ownerId: account.id })
      .returning({ id: studies.id }),
  );
  await recordEvent(
    tx,
    { actorKind: "facilitator", actorId: account.id, studyId: id },
    "study.created",
    origin,
  );
  return id;
}

async function templateContent(id: string): Promise<Pick<Content, "model" | "thresholds">> {
  if (!isSavedTemplateId(id)) return { model: templateModel(accept(templateSchema, id)) };
  const { model, thresholds } = await findTemplate(id);
  return { model, thresholds };
}

export async function createStudy(account: Account, input: NewStudy): Promise<string> {
  const { template, ...details } = accept(newStudySchema, input);
  const content = {
    ...details,
    ...(await templateContent(template)),
    settings: DEFAULT_SETTINGS,
  };
  return db().transaction((tx) => insertStudy(tx, account, content, { template }));
}

/** Inside PostgreSQL, so that the files do not pass through this process. */
async function copyAttachments(tx: Database, from: string, to: string): Promise<void> {
  const copies = tx
    .select({
      ...getTableColumns(attachments),
      id: sql<string>`gen_random_uuid()`.as("id"),
      studyId: sql<string>`${to}::uuid`.as("study_id"),
    })
    .from(attachments)
    .where(eq(attachments.studyId, from));
  await tx.insert(attachments).select(copies);
}

/**
 * Copies the model with its controls, the settings, attachments, translations and panel. The
 * experts get links of their own, and no answers.
 */
export function duplicateStudy({ account, study }: StudyAccess): Promise<string> {
  return db().transaction(async (tx) => {
    const { description, model, settings, weighting, thresholds, appraisal, offeredForms } = study;
    const title = `Copy of ${study.title}`.slice(0, LIMITS.nameLength);
    const studyId = await insertStudy(
      tx,
      account,
      { title, description, model, settings, weighting, thresholds, appraisal, offeredForms },
      { copyOf: study.id },
    );
    const panel = await tx.select().from(experts).where(eq(experts.studyId, study.id));
    for (const batch of inBatches(panel))
      await tx
        .insert(experts)
        .values(batch.map((row) => ({ ...row, id: undefined, exclusions: [], studyId })));
    await copyAttachments(tx, study.id, studyId);
    await storeTranslations(tx, studyId, await allTranslations(tx, study.id));
    return studyId;
  });
}
