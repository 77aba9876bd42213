import type { ExpertRow } from "@/db/schema";
import type { Entry } from "@/lib/engine/questions/progress";
import { at, range } from "@/lib/engine/vector";

/** One expert's entries as columns. A large study has millions, and an object for each made a synthesis slow. */
interface Sheet {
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

function sheetOf(entries: ReadonlyMap<string, Entry>): Sheet {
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

export interface Submitted {
  id: string;
  expert: ExpertRow;
  roundNumber: number;
  receipt: string | null;
  onPaper: boolean;
}

/** A response's entries as JSON text, which costs next to nothing to hand to another thread. */
export type SheetText = Record<"id" | "questions" | "answers" | "rationales", string>;

export interface Gathering {
  roundNumber: number;
  submissions: readonly Submitted[];
  sheets: SheetText[];
  /** By earlier round, the keys under which its entries still mean the same. */
  unchanged: Map<number, Set<string>>;
}

function parseSheets(texts: readonly SheetText[]): Map<string, Sheet> {
  const sheets = new Map<string, Sheet>();
  // Most experts answer the same questions, and can share one list of them.
  const orderings = new Map<string, Ordering>();
  for (const { id, questions, answers, rationales } of texts) {
    const ordering = orderings.get(questions) ?? orderingOf(questions);
    orderings.set(questions, ordering);
    const given: Entry["answer"][] = JSON.parse(answers);
    sheets.set(id, {
      questions: ordering.questions,
      answers: ordering.positions.map((position) => at(given, position)),
      rationales: new Map(Object.entries(JSON.parse(rationales))),
    });
  }
  return sheets;
}

export interface Standing extends Sheet {
  expert: ExpertRow;
  /** The latest round in which they submitted. */
  roundNumber: number;
  onPaper: boolean;
}

/** Lays each expert's responses over one another, the latest on top. */
export function standingIn(gathering: Gathering): Standing[] {
  const sheets = parseSheets(gathering.sheets);
  const standing = new Map<string, Standing>();
  for (const { id, expert, roundNumber, onPaper } of gathering.submissions) {
    const before = standing.get(expert.id);
    const keys = gathering.unchanged.get(roundNumber);
    let sheet = sheets.get(id) ?? sheetOf(new Map());
    if (keys) sheet = sheetOf(new Map([...entriesIn(sheet)].filter(([question]) => keys.has(question))));
    if (before) sheet = sheetOf(new Map([...entriesIn(before), ...entriesIn(sheet)]));
    standing.set(expert.id, { ...sheet, expert, roundNumber, onPaper: onPaper || (before?.onPaper ?? false) });
  }
  return [...standing.values()].filter(
    ({ roundNumber, questions }) => roundNumber === gathering.roundNumber || questions.length > 0,
  );
}
