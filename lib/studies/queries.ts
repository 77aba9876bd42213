import { desc, eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { experts, responses, rounds, studies } from "@/db/schema";
import type { Account } from "@/lib/accounts/sign-ins";

export interface StudySummary {
  id: string;
  title: string;
  description: string;
  archived: boolean;
  experts: number;
  submitted: number;
  round: { number: number; closedAt: Date | null } | null;
}

export async function listStudies(account: Account): Promise<StudySummary[]> {
  const latest = db()
    .select()
    .from(rounds)
    .where(eq(rounds.studyId, studies.id))
    .orderBy(desc(rounds.number))
    .limit(1)
    .as("latest");
  return db()
    .select({
      id: studies.id,
      title: studies.title,
      description: studies.description,
      archived: sql<boolean>`${studies.archivedAt} is not null`,
      experts: db().$count(experts, eq(experts.studyId, studies.id)),
      submitted: db().$count(
        responses,
        sql`${responses.roundId} = ${latest.id} and ${responses.submittedAt} is not null`,
      ),
      round: { number: latest.number, closedAt: latest.closedAt },
    })
    .from(studies)
    .leftJoinLateral(latest, sql`true`)
    .where(eq(studies.ownerId, account.id))
    .orderBy(desc(studies.createdAt));
}
