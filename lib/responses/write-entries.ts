import { eq, sql } from "drizzle-orm";
import { inBatches } from "@/db/rows";
import { answers, responses } from "@/db/schema";
import { recordEvent } from "@/lib/audit/record";
import type { ResponseChange } from "./change-response";
import type { SavedEntry } from "./protocol";

/** The one place where answers are written. The log keeps each version, so one that is replaced is still on record. */
export async function writeEntries(
  { tx, actor, expert, round, response }: Omit<ResponseChange<unknown>, "body">,
  written: ReadonlyMap<string, SavedEntry>,
): Promise<void> {
  if (written.size === 0) return;
  for (const batch of inBatches([...written])) {
    await tx
      .insert(answers)
      .values(batch.map(([question, entry]) => ({ ...entry, question, responseId: response.id })))
      .onConflictDoUpdate({
        target: [answers.responseId, answers.question],
        set: {
          answer: sql`excluded.answer`,
          rationale: sql`excluded.rationale`,
          revision: sql`excluded.revision`,
          updatedAt: sql`now()`,
        },
      });
  }
  const onPaper = response.onPaper || actor.actorKind === "facilitator";
  if (!response.startedAt || onPaper !== response.onPaper) {
    await tx
      .update(responses)
      .set({ startedAt: response.startedAt ?? new Date(), onPaper })
      .where(eq(responses.id, response.id));
  }
  await recordEvent(tx, actor, "answers.saved", {
    round: round.number,
    expert: expert.key,
    entries: Object.fromEntries(written),
  });
}
