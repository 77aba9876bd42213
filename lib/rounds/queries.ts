import { isDeepStrictEqual } from "node:util";
import { desc, eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type RoundRow, rounds } from "@/db/schema";
import { checkModel, questionnaire } from "@/lib/engine/methods/methods";
import { countRequired } from "@/lib/engine/questions/progress";
import { requiredQuestions } from "@/lib/engine/questions/questionnaire";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import type { StudyAccess } from "@/lib/studies/access";

export async function latestRound(database: Database, studyId: string): Promise<RoundRow | null> {
  const [round] = await database
    .select()
    .from(rounds)
    .where(eq(rounds.studyId, studyId))
    .orderBy(desc(rounds.number))
    .limit(1);

  return round ?? null;
}

export function currentRound({ study }: StudyAccess): Promise<RoundRow | null> {
  return latestRound(db(), study.id);
}

export function modelHasMovedOn({ study }: StudyAccess, round: RoundRow): boolean {
  return !isDeepStrictEqual(study.model, round.model);
}

export interface NextRound {
  number: number;
  modelProblems: number;
  questions: number;
  /** How many of those the round before asked in the same words. */
  carried: number;
}

export function planNextRound({ study }: StudyAccess, previous: RoundRow | null): NextRound {
  const sections = questionnaire(study.model);
  const unchanged = new Set(previous ? unchangedKeys(questionnaire(previous.model), sections) : []);
  return {
    number: (previous?.number ?? 0) + 1,
    modelProblems: checkModel(study.model).length,
    questions: countRequired(sections),
    carried: sections.flatMap(requiredQuestions).filter(({ key }) => unchanged.has(key)).length,
  };
}
