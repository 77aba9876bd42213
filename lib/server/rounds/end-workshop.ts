import { and, eq, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { ballots, guests, workshops } from "@/db/schema";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import type { StudyAccess } from "@/lib/server/studies/access";

/** Ends the study's workshop, if one is live. It is here because closing a round does it too. */
export async function endLiveWorkshop(tx: Database, { study, actor }: StudyAccess): Promise<void> {
  const [ended] = await tx
    .update(workshops)
    .set({
      endedAt: sql`now()`,
      code: null,
      codeExpiresAt: null,
      version: sql`${workshops.version} + 1`,
    })
    .where(and(eq(workshops.studyId, study.id), isNull(workshops.endedAt)))
    .returning({ id: workshops.id });
  if (!ended) return;
  await tx
    .update(ballots)
    .set({ state: "closed" })
    .where(and(eq(ballots.workshopId, ended.id), eq(ballots.state, "voting")));
  await tx.delete(guests).where(eq(guests.workshopId, ended.id));
  await recordEvent(tx, actor, "workshop.ended");
  await notify(tx, study.id, "now");
}
