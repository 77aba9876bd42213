import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type ExpertRow, experts } from "@/db/schema";
import { claimedId, isTokenOf } from "@/lib/experts/link";
import type { StudyAccess } from "@/lib/studies/access";

/** A facilitator entering what an expert wrote on paper. */
export interface PaperEntry {
  access: StudyAccess;
  expertId: string;
}

/** Who is at the questionnaire: an expert, by their link's token, or the facilitator on their behalf. */
export type Respondent = string | PaperEntry;

/** With `lock`, a revocation waits for the transaction to end, and none can slip in after the check. */
export async function findRespondent(
  database: Database,
  respondent: Respondent,
  { lock = false } = {},
): Promise<ExpertRow | null> {
  const byLink = typeof respondent === "string";
  const id = byLink ? claimedId(respondent) : respondent.expertId;
  if (!id) return null;
  const query = database
    .select()
    .from(experts)
    .where(and(eq(experts.id, id), byLink ? undefined : eq(experts.studyId, respondent.access.study.id)));
  const [expert] = await (lock ? query.for("no key update") : query);
  return expert && (!byLink || isTokenOf(expert, respondent)) ? expert : null;
}
