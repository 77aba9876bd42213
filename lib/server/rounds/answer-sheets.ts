import type { ExpertRow } from "@/db/schema";
import { parseWithKey } from "@/lib/engine/controls/keys";
import { at } from "@/lib/engine/core/vector";
import type { Entry } from "@/lib/engine/questions/progress";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";

/**
 * One expert's entries as columns. A large study has millions, and an object for each made a
 * synthesis slow.
 */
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
      [...entries].flatMap(([question, { rationale }]) =>
        rationale ? [[question, rationale]] : [],
      ),
    ),
  };
}

export function withoutKeys(sheet: Sheet, keys: ReadonlySet<string>): Sheet {
  return sheetOf(new Map([...entriesIn(sheet)].filter(([question]) => !keys.has(question))));
}

function withOnlyKeys(sheet: Sheet, keys: ReadonlySet<string>): Sheet {
  return sheetOf(new Map([...entriesIn(sheet)].filter(([question]) => keys.has(question))));
}

export interface Submitted {
  id: string;
  expert: ExpertRow;
  roundNumber: number;
  receipt: string | null;
  /** For a response that is not submitted, the keys that count because they were voted on. */
  votedOnly?: string[] | null;
  voteRevision?: number;
  onPaper: boolean;
}

/** A response's entries, as JSON. */
export type SheetText = Record<"id" | "questions" | "answers" | "rationales", string>;

/**
 * Takes responses one by one, with their entries in any order, and gives each one's sheet by its
 * id.
 */
export function sheetCollector(): { add(text: SheetText): void; sheets(): Map<string, Sheet> } {
  // Experts mostly answer the same questions, so each key is kept, and sorted, only once.
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => {
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, numbers.size);
    return numbers.size - 1;
  };
  const added: { id: string; numbered: Entry["answer"][]; rationales: Sheet["rationales"] }[] = [];
  return {
    add({ id, questions, answers, rationales }) {
      const given: Entry["answer"][] = JSON.parse(answers);
      const numbered = new Array<Entry["answer"]>(numbers.size);
      JSON.parse(questions).forEach((key: string, position: number) => {
        numbered[numberOf(key)] = at(given, position);
      });
      added.push({ id, numbered, rationales: new Map(Object.entries(JSON.parse(rationales))) });
    },
    sheets() {
      const sorted = [...numbers].sort(([one], [other]) => (one < other ? -1 : 1));
      return new Map(
        added.map(({ id, numbered, rationales }) => {
          const own = sorted.filter(([, number]) => numbered[number] !== undefined);
          const answers = own.map(([, number]) => at(numbered, number));
          return [id, { questions: own.map(([key]) => key), answers, rationales }];
        }),
      );
    },
  };
}

export interface CurrentAnswers extends Sheet {
  expert: ExpertRow;
  /** The latest round in which they submitted. */
  roundNumber: number;
  onPaper: boolean;
  /** The `with/` keys whose "no change" has followed a present answer that was revised since. */
  followed: readonly string[];
}

/**
 * "No change" is stored as a copy of the present answer. When the expert revises that, the copy
 * goes with it, or the control would seem to have made the difference.
 */
function followRevisions(
  earlier: ReadonlyMap<string, Entry>,
  later: ReadonlyMap<string, Entry>,
): Map<string, Entry> {
  const followed = new Map<string, Entry>();
  for (const [key, entry] of earlier) {
    const present = parseWithKey(key)?.key;
    const revised = present && later.get(present);
    if (!revised || later.has(key) || !entry.answer) continue;
    const wasNoChange = isSameAnswer(entry.answer, earlier.get(present)?.answer);
    if (wasNoChange && !isSameAnswer(entry.answer, revised.answer))
      followed.set(key, { ...entry, answer: revised.answer });
  }
  return followed;
}

/**
 * Lays each expert's responses over one another, the latest on top. `unchanged` has, for each
 * earlier round, the keys under which its entries still mean the same.
 */
export function overlay(
  submissions: readonly Submitted[],
  sheets: ReadonlyMap<string, Sheet>,
  unchanged: ReadonlyMap<number, Set<string>>,
): CurrentAnswers[] {
  const byExpert = new Map<string, CurrentAnswers>();
  for (const { id, expert, roundNumber, onPaper, votedOnly } of submissions) {
    const before = byExpert.get(expert.id);
    const keys = unchanged.get(roundNumber);
    let sheet = sheets.get(id) ?? sheetOf(new Map());
    if (keys) sheet = withOnlyKeys(sheet, keys);
    if (votedOnly) sheet = withOnlyKeys(sheet, new Set(votedOnly));
    let followed: string[] = [];
    if (before) {
      const earlier = entriesIn(before);
      const later = entriesIn(sheet);
      const following = followRevisions(earlier, later);
      followed = [...before.followed.filter((key) => !later.has(key)), ...following.keys()];
      sheet = sheetOf(new Map([...earlier, ...following, ...later]));
    }
    byExpert.set(expert.id, {
      ...sheet,
      expert,
      roundNumber,
      followed,
      onPaper: onPaper || (before?.onPaper ?? false),
    });
  }
  return [...byExpert.values()].filter(
    ({ roundNumber, questions }) => !unchanged.has(roundNumber) || questions.length > 0,
  );
}
