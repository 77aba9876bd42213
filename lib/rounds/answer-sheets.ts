import { type Database, driverOf } from "@/db/client";
import type { Entry } from "@/lib/engine/questions/progress";
import { at, range } from "@/lib/engine/vector";

/** One expert's entries as columns. A large study has millions, and an object for each made a synthesis slow. */
export interface Sheet {
  /** In a fixed order, so that the same answers give the same study file on any server. */
  questions: readonly string[];
  answers: readonly Entry["answer"][];
  rationales: ReadonlyMap<string, string>;
}

export function entriesIn({ questions, answers, rationales }: Sheet): Map<string, Entry> {
  return new Map(
    questions.map((question, position) => [
      question,
      { answer: at(answers, position), rationale: rationales.get(question) ?? "" },
    ]),
  );
}

export function sheetOf(entries: ReadonlyMap<string, Entry>): Sheet {
  const questions = [...entries.keys()].sort();
  return {
    questions,
    answers: questions.map((question) => entries.get(question)?.answer ?? null),
    rationales: new Map(
      [...entries].flatMap(([question, { rationale }]) => (rationale ? [[question, rationale]] : [])),
    ),
  };
}

interface Ordering {
  questions: string[];
  /** Where each of them came in the database's own order. */
  positions: number[];
}

function orderingOf(list: string): Ordering {
  const given: string[] = JSON.parse(list);
  const positions = range(given.length).sort((one, other) => (at(given, one) < at(given, other) ? -1 : 1));
  return { questions: positions.map((position) => at(given, position)), positions };
}

type Gathered = Record<"id" | "questions" | "answers" | "rationales", string>;

/** By response. Each comes as one row, which is parsed while PostgreSQL gathers the next. */
export async function readSheets(database: Database, responseIds: string[]): Promise<Map<string, Sheet>> {
  const sheets = new Map<string, Sheet>();
  // Most experts answer the same questions, and can share one list of them.
  const orderings = new Map<string, Ordering>();
  await driverOf(database)<Gathered[]>`
    select id, gathered.* from json_array_elements_text(${JSON.stringify(responseIds)}::text::json) as id, lateral (
      select coalesce(to_json(array_agg(question))::text, '[]') as questions,
        concat('[', string_agg(coalesce(answer::text, 'null'), ','), ']') as answers,
        coalesce(json_object_agg(question, rationale) filter (where rationale <> ''), '{}')::text as rationales
      from answers where response_id = id::uuid
    ) as gathered`.forEach((row) => {
    const ordering = orderings.get(row.questions) ?? orderingOf(row.questions);
    orderings.set(row.questions, ordering);
    const given: Entry["answer"][] = JSON.parse(row.answers);
    sheets.set(row.id, {
      questions: ordering.questions,
      answers: ordering.positions.map((position) => at(given, position)),
      rationales: new Map(Object.entries(JSON.parse(row.rationales))),
    });
  });
  return sheets;
}
