import { eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { reportSettings } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { accept } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { documentNumberSchema } from "@/lib/shared/forms/report";

export interface ReportSettings {
  documentNumber: string;
  logo: Buffer | null;
}

export async function readReportSettings(tx: Database, studyId: string): Promise<ReportSettings> {
  const [row] = await tx.select().from(reportSettings).where(eq(reportSettings.studyId, studyId));
  return { documentNumber: row?.documentNumber ?? "", logo: row?.logo ?? null };
}

export function reportSettingsOf({ study }: StudyAccess): Promise<ReportSettings> {
  return readReportSettings(db(), study.id);
}

export async function storeReportSettings(
  tx: Database,
  studyId: string,
  changes: Partial<ReportSettings>,
): Promise<void> {
  await tx
    .insert(reportSettings)
    .values({ studyId, ...changes })
    .onConflictDoUpdate({ target: reportSettings.studyId, set: changes });
}

export async function setDocumentNumber(
  access: StudyAccess,
  input: string,
  seen?: unknown,
): Promise<void> {
  const documentNumber = accept(documentNumberSchema, input);
  await changeStudy(access, async (tx, study) => {
    const stored = (await readReportSettings(tx, study.id)).documentNumber;
    const now = stored ? `the number is now “${stored}”` : "the number was removed";
    refuseIfChanged(stored, seen, now);
    await storeReportSettings(tx, study.id, { documentNumber });
    await recordEvent(tx, access.actor, "report.numbered", { title: documentNumber });
  });
}

/** The logo must have come from `readLogo`. Null removes it. */
export function setLogo(access: StudyAccess, logo: Buffer | null): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    await storeReportSettings(tx, study.id, { logo });
    await recordEvent(tx, access.actor, logo ? "logo.set" : "logo.removed");
  });
}
