import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { acceptances, type StudyRow } from "@/db/schema";
import { reasonSchema } from "@/lib/engine/panel/records";
import { textSchema } from "@/lib/engine/validation/fields";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { subjectName } from "@/lib/server/results/verdicts";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";

/** As `acceptRisk`, in a transaction that has locked the study. */
export async function storeAcceptance(
  tx: Database,
  { account, actor }: StudyAccess,
  study: StudyRow,
  item: string,
  reason: string | null,
  seen?: unknown,
): Promise<void> {
  const name = await subjectName(tx, study, item);
  if (!name && reason) throw new Refusal("This item is no longer in the study.");
  const [stored] = await tx
    .delete(acceptances)
    .where(and(eq(acceptances.studyId, study.id), eq(acceptances.item, item)))
    .returning();
  refuseIfChanged(
    stored?.reason ?? "",
    seen,
    stored ? `the reason to accept it is now “${stored.reason}”` : "the acceptance was withdrawn",
  );
  if (reason) {
    const values = { studyId: study.id, item, reason, acceptedBy: account.name };
    await tx.insert(acceptances).values(values);
    await recordEvent(tx, actor, "risk.accepted", { item: name, reason });
  } else if (stored) {
    await recordEvent(tx, actor, "acceptance.withdrawn", { item: name ?? item });
  }
}

/** Records why an item's risk is borne as it is. Null withdraws that. `seen` is the stored reason. */
export function acceptRisk(
  access: StudyAccess,
  item: string,
  input: string | null,
  seen?: unknown,
): Promise<void> {
  return changeStudy(access, (tx, study) => {
    const reason = input === null ? null : accept(reasonSchema, input);
    return storeAcceptance(tx, access, study, accept(textSchema, item), reason, seen);
  });
}
