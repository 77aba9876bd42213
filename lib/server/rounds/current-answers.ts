import { and, eq, isNotNull, lte, or, sql } from "drizzle-orm";
import { type Database, driverOf } from "@/db/client";
import { experts, type RoundRow, responses, rounds } from "@/db/schema";
import type { Model } from "@/lib/engine/methods/methods";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import {
  type CurrentAnswers,
  overlay,
  type SheetText,
  type Submitted,
  sheetCollector,
  withoutKeys,
} from "./answer-sheets";
import { allSections, sectionsAboutControls } from "./sections";

// A submitted answer stands until its expert submits another, or its question changes. So a round
// may ask only some items, and an expert who skips a round does not shift the ranking by dropping
// out of it.

/**
 * The responses of this round and those before that are submitted or hold a workshop's votes, by
 * expert and then by round.
 */
export function submissionsUpTo(database: Database, round: RoundRow): Promise<Submitted[]> {
  return database
    .select({
      id: responses.id,
      expert: experts,
      roundNumber: rounds.number,
      receipt: responses.receipt,
      onPaper: responses.onPaper,
      votedOnly:
        sql`case when ${responses.submittedAt} is null then ${responses.voted} end`.mapWith(
          responses.voted,
        ),
      voteRevision: responses.voteRevision,
    })
    .from(responses)
    .innerJoin(experts, eq(experts.id, responses.expertId))
    .innerJoin(rounds, eq(rounds.id, responses.roundId))
    .where(
      and(
        eq(rounds.studyId, round.studyId),
        lte(rounds.number, round.number),
        or(isNotNull(responses.submittedAt), isNotNull(responses.voted)),
      ),
    )
    .orderBy(experts.position, rounds.number);
}

/** The round's keys about controls that `model` has not, or has in other words. */
function outdatedControlKeys(round: RoundRow, model: Model): Set<string> {
  const asked = model === round.model ? [] : sectionsAboutControls(round.model);
  if (asked.length === 0) return new Set();
  const unchanged = new Set(unchangedKeys(asked, sectionsAboutControls(model)));
  const keys = asked.flatMap((section) => [section, ...section.questions]).map(({ key }) => key);
  return new Set(keys.filter((key) => !unchanged.has(key)));
}

/**
 * Each earlier round, oldest first, with the keys under which its entries still mean the same in
 * this one.
 */
export async function earlierRounds(
  database: Database,
  round: RoundRow,
): Promise<{ id: string; number: number; keys: Set<string> }[]> {
  const earlier = await database
    .select()
    .from(rounds)
    .where(and(eq(rounds.studyId, round.studyId), lte(rounds.number, round.number - 1)))
    .orderBy(rounds.number);
  // An adopted control's ratings count as the present ones, and so not a second time.
  const adopted = new Set(round.model.controls?.flatMap(({ id, adopted }) => (adopted ? id : [])));
  const sections = (earlier.length > 0 ? allSections(round) : []).filter(
    ({ supposing }) => !supposing || !adopted.has(supposing.id),
  );
  return earlier.map((other) => ({
    id: other.id,
    number: other.number,
    keys: new Set(unchangedKeys(allSections(other), sections)),
  }));
}

export interface Gathering {
  submissions: readonly Submitted[];
  standing: CurrentAnswers[];
}

/**
 * Each response is one row, since the driver takes several times as long over a row for each
 * answer. `model` is the round's own, or that with other controls laid over it.
 */
export async function gatherCurrentAnswers(
  database: Database,
  round: RoundRow,
  model: Model = round.model,
): Promise<Gathering> {
  const submissions = await submissionsUpTo(database, round);
  const unchanged = new Map(
    (await earlierRounds(database, { ...round, model })).map(({ number, keys }) => [number, keys]),
  );
  const collector = sheetCollector();
  // Each is parsed while PostgreSQL writes the next.
  await driverOf(database)<SheetText[]>`
    select id, sheet.* from json_array_elements_text(${JSON.stringify(submissions.map(({ id }) => id))}::text::json) as id, lateral (
      select coalesce(to_json(array_agg(question))::text, '[]') as questions,
        concat('[', string_agg(coalesce(answer::text, 'null'), ','), ']') as answers,
        coalesce(json_object_agg(question, rationale) filter (where rationale <> ''), '{}')::text as rationales
      from answers where response_id = id::uuid
    ) as sheet`.forEach(collector.add);
  const sheets = collector.sheets();
  const outdated = outdatedControlKeys(round, model);
  for (const { id, roundNumber } of outdated.size > 0 ? submissions : []) {
    const sheet = sheets.get(id);
    if (sheet && roundNumber === round.number) sheets.set(id, withoutKeys(sheet, outdated));
  }
  return { submissions, standing: overlay(submissions, sheets, unchanged) };
}
