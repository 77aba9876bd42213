import { and, eq, inArray, isNotNull, lte, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { answers, type ExpertRow, experts, type RoundRow, responses, rounds } from "@/db/schema";
import type { Entry } from "@/lib/engine/questions/progress";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { lookUp } from "@/lib/engine/validation/fields";
import { allSections } from "./sections";

// A submitted answer stands until its expert submits another, or its question changes. So a round may ask only
// some items, and an expert who skips a round does not shift the ranking by dropping out of it.

export interface Submitted {
  id: string;
  expert: ExpertRow;
  roundNumber: number;
  receipt: string | null;
  onPaper: boolean;
}

/** The submitted responses of this round and those before, by expert and then by round. */
export function submissionsUpTo(database: Database, round: RoundRow): Promise<Submitted[]> {
  return database
    .select({
      id: responses.id,
      expert: experts,
      roundNumber: rounds.number,
      receipt: responses.receipt,
      onPaper: responses.onPaper,
    })
    .from(responses)
    .innerJoin(experts, eq(experts.id, responses.expertId))
    .innerJoin(rounds, eq(rounds.id, responses.roundId))
    .where(and(eq(rounds.studyId, round.studyId), lte(rounds.number, round.number), isNotNull(responses.submittedAt)))
    .orderBy(experts.position, rounds.number);
}

/** Each earlier round, oldest first, with the keys under which its entries still mean the same in this one. */
export async function earlierRounds(
  database: Database,
  round: RoundRow,
): Promise<{ id: string; number: number; keys: Set<string> }[]> {
  const earlier = await database
    .select()
    .from(rounds)
    .where(and(eq(rounds.studyId, round.studyId), lte(rounds.number, round.number - 1)))
    .orderBy(rounds.number);
  const sections = earlier.length > 0 ? allSections(round) : [];
  return earlier.map((other) => ({
    id: other.id,
    number: other.number,
    keys: new Set(unchangedKeys(allSections(other), sections)),
  }));
}

export interface Standing {
  expert: ExpertRow;
  /** The latest round in which they submitted. */
  roundNumber: number;
  onPaper: boolean;
  entries: Map<string, Entry>;
}

type Gathered = { id: string; questions: string[]; answers: string; rationales: Record<string, string> | null };

export async function standingAnswers(
  database: Database,
  round: RoundRow,
  submissions: readonly Submitted[],
): Promise<Standing[]> {
  const valid = new Map((await earlierRounds(database, round)).map(({ number, keys }) => [number, keys]));
  // Gathered by response, since the driver takes several times as long over a row for each answer.
  const gathered = await database.execute<Gathered>(sql`
    select response_id as id, to_json(array_agg(question)) as questions, '[' || string_agg(coalesce(answer::text, 'null'), ',') || ']' as answers,
      json_object_agg(question, rationale) filter (where rationale <> '') as rationales
    from answers where ${inArray(
      answers.responseId,
      submissions.map(({ id }) => id),
    )} group by response_id`);
  const gatheredFor = new Map(gathered.map((row) => [row.id, row]));

  const standing = new Map<string, Standing>();
  for (const { id, expert, roundNumber, onPaper } of submissions) {
    const before = standing.get(expert.id);
    const entries = before?.entries ?? new Map<string, Entry>();
    const keys = valid.get(roundNumber);
    const { questions = [], answers: text = "[]", rationales } = gatheredFor.get(id) ?? {};
    const given: Entry["answer"][] = JSON.parse(text);
    questions.forEach((question, position) => {
      if (!keys || keys.has(question))
        entries.set(question, {
          answer: given[position] ?? null,
          rationale: lookUp(rationales ?? undefined, question) ?? "",
        });
    });
    standing.set(expert.id, { expert, roundNumber, entries, onPaper: onPaper || (before?.onPaper ?? false) });
  }
  return [...standing.values()].filter(({ roundNumber, entries }) => roundNumber === round.number || entries.size > 0);
}
