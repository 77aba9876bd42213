import { and, eq, isNotNull, lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type ExpertRow, experts, type RoundRow, responses, rounds } from "@/db/schema";
import type { Entry } from "@/lib/engine/questions/progress";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { entriesIn, readSheets, type Sheet, sheetOf } from "./answer-sheets";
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

export interface Standing extends Sheet {
  expert: ExpertRow;
  /** The latest round in which they submitted. */
  roundNumber: number;
  onPaper: boolean;
}

export async function standingAnswers(
  database: Database,
  round: RoundRow,
  submissions: readonly Submitted[],
): Promise<Standing[]> {
  const valid = new Map((await earlierRounds(database, round)).map(({ number, keys }) => [number, keys]));
  const sheets = await readSheets(
    database,
    submissions.map(({ id }) => id),
  );
  const standing = new Map<string, Standing>();
  for (const { id, expert, roundNumber, onPaper } of submissions) {
    const [before, keys, own = sheetOf(new Map())] = [standing.get(expert.id), valid.get(roundNumber), sheets.get(id)];
    const kept = (): [string, Entry][] => [...entriesIn(own)].filter(([question]) => !keys || keys.has(question));
    const sheet = before || keys ? sheetOf(new Map([...(before ? entriesIn(before) : []), ...kept()])) : own;
    standing.set(expert.id, { ...sheet, expert, roundNumber, onPaper: onPaper || (before?.onPaper ?? false) });
  }
  return [...standing.values()].filter(
    ({ roundNumber, questions }) => roundNumber === round.number || questions.length > 0,
  );
}
