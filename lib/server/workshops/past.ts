import { and, count, desc, eq, isNotNull } from "drizzle-orm";
import { db } from "@/db/client";
import { participants, rounds, workshops } from "@/db/schema";
import type { StudyAccess } from "@/lib/server/studies/access";

export interface PastWorkshop {
  id: string;
  startedAt: Date;
  roundNumber: number;
  attendees: number;
}

/** The study's ended workshops, newest first. */
export function pastWorkshops({ study }: StudyAccess): Promise<PastWorkshop[]> {
  return db()
    .select({
      id: workshops.id,
      startedAt: workshops.startedAt,
      roundNumber: rounds.number,
      attendees: count(participants.expertId),
    })
    .from(workshops)
    .innerJoin(rounds, eq(rounds.id, workshops.roundId))
    .leftJoin(participants, eq(participants.workshopId, workshops.id))
    .where(and(eq(workshops.studyId, study.id), isNotNull(workshops.endedAt)))
    .groupBy(workshops.id, rounds.number)
    .orderBy(desc(workshops.startedAt));
}
