import { eq } from "drizzle-orm";
import type * as z from "zod/mini";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type ExpertRow, experts, responses } from "@/db/schema";
import { parse } from "@/lib/engine/validation/parse";
import { formatProblem } from "@/lib/engine/validation/problem";
import type { Actor } from "@/lib/server/audit/record";
import { transactionWhenUnlocked } from "@/lib/server/platform/locks";
import { ExpertRefusal, type SavedEntry } from "@/lib/shared/expert-protocol";
import { isLanguage } from "@/lib/shared/i18n/languages";
import { lockResponse, type ResponseMarks, type RoundState } from "./lock-response";
import { refusalFor } from "./refusals";
import { claimedExpert, type Respondent, speaksFor } from "./respondent";

/** Well within the 20 seconds after which the expert's browser gives up. */
const LOCK_TIMEOUT_MS = 10_000;

export interface ResponseChange<Body> {
  tx: Database;
  body: Body;
  expert: ExpertRow;
  round: RoundState;
  response: ResponseMarks;
  /** What is stored under the keys that were asked for. */
  entries: Map<string, SavedEntry>;
  actor: Actor;
  /** Whether the expert has taken part in a workshop on this round. */
  isParticipant: boolean;
}

export function badLink(): ExpertRefusal {
  return refusalFor("badLink");
}

export function refuseIfClosed(round: RoundState): void {
  if (round.closedAt) throw refusalFor("roundClosed");
}

/** Answers can change only in an open round, and not under a receipt. */
export function refuseIfLocked(round: RoundState, response: ResponseMarks): void {
  refuseIfClosed(round);
  if (response.submittedAt) throw refusalFor("submitted");
}

/**
 * The guard for all that an expert changes. The respondent alone says whose response it is. The
 * expert's row stays locked, so their requests take turns; the round cannot close meanwhile.
 */
export async function changeResponse<
  Schema extends z.ZodMiniType<{ round: string; language?: string }>,
  T,
>(
  respondent: Respondent,
  schema: Schema,
  input: unknown,
  change: (context: ResponseChange<z.output<Schema>>) => Promise<T>,
  keysIn: (body: z.output<Schema>) => string[] = () => [],
): Promise<T> {
  const id = claimedExpert(respondent);
  const body = parse(schema, input);
  if (!id) throw badLink();
  return transactionWhenUnlocked(LOCK_TIMEOUT_MS, async (tx) => {
    const { expert, round, entries, ...found } = await lockResponse(
      tx,
      id,
      body.ok ? keysIn(body.value) : [],
    );
    if (!expert || !speaksFor(respondent, expert)) throw badLink();
    if (!body.ok)
      throw new ExpertRefusal(
        "bad-request",
        body.problems.slice(0, 10).map(formatProblem).join(" "),
      );
    if (round?.id !== body.value.round) throw refusalFor("roundClosed");
    const response =
      found.response ??
      only(
        await tx.insert(responses).values({ roundId: round.id, expertId: expert.id }).returning(),
      );
    const { language } = body.value;
    if (typeof respondent === "string" && isLanguage(language) && language !== expert.language)
      await tx.update(experts).set({ language }).where(eq(experts.id, expert.id));
    return change({
      tx,
      body: body.value,
      expert,
      round,
      response,
      entries,
      isParticipant: found.isParticipant,
      actor:
        typeof respondent === "string"
          ? { actorKind: "expert", actorId: expert.id, studyId: expert.studyId }
          : respondent.access.actor,
    });
  });
}
