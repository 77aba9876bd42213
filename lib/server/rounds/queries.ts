import { isDeepStrictEqual } from "node:util";
import { and, desc, eq, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type RoundRow, rounds, type StudyRow } from "@/db/schema";
import { checkModel, type Model, questionnaire } from "@/lib/engine/methods/methods";
import { seedSections } from "@/lib/engine/panel/seeds";
import { countRequired } from "@/lib/engine/questions/progress";
import { requiredQuestions } from "@/lib/engine/questions/questionnaire";
import { essenceOf, unchangedKeys } from "@/lib/engine/questions/unchanged";
import { familyFor } from "@/lib/methods/registry";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import { panelOf } from "@/lib/server/panel/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { isTeamPanel } from "@/lib/shared/team-scores";
import { allSections } from "./sections";

export async function latestRound(database: Database, studyId: string): Promise<RoundRow | null> {
  const [round] = await database
    .select()
    .from(rounds)
    .where(eq(rounds.studyId, studyId))
    .orderBy(desc(rounds.number))
    .limit(1);

  return round ?? null;
}

/** The latest round that asked anything. An adoption is none of the experts' doing. */
export async function latestAskedRound(
  database: Database,
  studyId: string,
): Promise<RoundRow | null> {
  const [round] = await database
    .select()
    .from(rounds)
    .where(and(eq(rounds.studyId, studyId), sql`${rounds.asked} is distinct from '[]'::jsonb`))
    .orderBy(desc(rounds.number))
    .limit(1);
  return round ?? null;
}

export function currentRound({ study }: StudyAccess): Promise<RoundRow | null> {
  return latestRound(db(), study.id);
}

export function listRounds({ study }: StudyAccess): Promise<RoundRow[]> {
  return db().select().from(rounds).where(eq(rounds.studyId, study.id)).orderBy(rounds.number);
}

/** Controls are no difference, since they count without a round. */
export function modelDiffers(one: Model, other: Model): boolean {
  const whole = (model: Model): object => ({ weights: {}, given: {}, ...withoutControls(model) });
  return !isDeepStrictEqual(whole(one), whole(other));
}

/** Whether the next round would be asked, or computed, differently from this one. */
export function modelHasMovedOn({ study }: StudyAccess, round: RoundRow): boolean {
  return (
    modelDiffers(study.model, round.model) ||
    !isDeepStrictEqual(seedSections(study.weighting.seeds), seedSections(round.seeds))
  );
}

/**
 * Whether the draft differs from the round's model only in what leaves answers standing: its
 * method, weights or background texts, say.
 */
export function canApplyModel({ model }: StudyRow, round: RoundRow): boolean {
  const asked = (source: Model): unknown => essenceOf(questionnaire(source));
  return (
    checkModel(withoutControls(model)).length === 0 &&
    isDeepStrictEqual(asked(model), asked(round.model))
  );
}

/** Whether a team has changed its worksheet since its scores were last carried over to it. */
export async function isAheadOfTeam(access: StudyAccess): Promise<boolean> {
  const { study } = access;
  if (!familyFor(study.model).worksheet) return false;
  const panel = await panelOf(db(), study.id);
  const round = panel.length > 0 && isTeamPanel(panel) ? await currentRound(access) : null;
  return round !== null && modelDiffers(study.model, round.model);
}

export function asksNothing(model: Model): boolean {
  return questionnaire(model).length === 0 && checkModel(withoutControls(model)).length === 0;
}

export interface NextRound {
  number: number;
  modelProblems: number;
  questions: number;
  /** How many of those the round before did not ask in the same words. */
  changed: number;
}

export function planNextRound({ study }: StudyAccess, previous: RoundRow | null): NextRound {
  const sections = questionnaire(study.model, study.weighting.seeds);
  const unchanged = new Set(previous ? unchangedKeys(allSections(previous), sections) : []);
  return {
    number: (previous?.number ?? 0) + 1,
    modelProblems: checkModel(withoutControls(study.model)).length,
    questions: countRequired(sections),
    changed: sections.flatMap(requiredQuestions).filter(({ key }) => !unchanged.has(key)).length,
  };
}
