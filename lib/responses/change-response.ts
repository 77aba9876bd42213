import type * as z from "zod/mini";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type ExpertRow, type ResponseRow, type RoundRow, responses } from "@/db/schema";
import type { Actor } from "@/lib/audit/record";
import { parse } from "@/lib/engine/validation/parse";
import { formatProblem } from "@/lib/engine/validation/problem";

import { passGate } from "@/lib/rounds/gate";
import { latestRound } from "@/lib/rounds/queries";
import { ExpertRefusal } from "./protocol";
import { findResponse } from "./queries";
import { findRespondent, type Respondent } from "./respondent";

export interface ResponseChange<Body> {
  tx: Database;
  body: Body;
  expert: ExpertRow;
  round: RoundRow;
  response: ResponseRow;
  actor: Actor;
}

export function badLink(): ExpertRefusal {
  return new ExpertRefusal("bad-link", "This link no longer works. Ask the facilitator for a new one.");
}

export function refuseIfClosed(round: RoundRow): void {
  if (round.closedAt) throw new ExpertRefusal("round-closed", "This round has closed.");
}

/** Answers can change only in an open round, and not under a receipt. */
export function refuseIfLocked(round: RoundRow, response: ResponseRow): void {
  refuseIfClosed(round);
  if (response.submittedAt)
    throw new ExpertRefusal("submitted", "These answers have been submitted. Reopen them to make changes.");
}

/**
 * The guard for all that an expert changes. The respondent alone says whose response it is. The expert's row stays
 * locked, so their requests take turns; the round cannot close meanwhile.
 */
export function changeResponse<Schema extends z.ZodMiniType<{ round: string }>, T>(
  respondent: Respondent,
  schema: Schema,
  input: unknown,
  change: (context: ResponseChange<z.output<Schema>>) => Promise<T>,
): Promise<T> {
  return db().transaction(async (tx) => {
    // The gate before the expert's row, in the order that deleting a study takes them.
    const holder = await findRespondent(tx, respondent);
    if (holder) await passGate(tx, holder.studyId);
    const expert = holder && (await findRespondent(tx, respondent, { lock: true }));
    if (!expert) throw badLink();
    const body = parse(schema, input);
    if (!body.ok) throw new ExpertRefusal("bad-request", body.problems.slice(0, 10).map(formatProblem).join(" "));
    const round = await latestRound(tx, expert.studyId);
    if (round?.id !== body.value.round) throw new ExpertRefusal("round-closed", "This round has closed.");
    const response =
      (await findResponse(tx, round, expert)) ??
      only(await tx.insert(responses).values({ roundId: round.id, expertId: expert.id }).returning());
    return change({
      tx,
      body: body.value,
      expert,
      round,
      response,
      actor:
        typeof respondent === "string"
          ? { actorKind: "expert", actorId: expert.id, studyId: expert.studyId }
          : respondent.access.actor,
    });
  });
}
