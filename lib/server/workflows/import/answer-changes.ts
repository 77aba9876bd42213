import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { isWithKey } from "@/lib/engine/controls/keys";
import { questionLabel, sectionTitle } from "@/lib/engine/localised/labels";
import { answerInWords } from "@/lib/engine/localised/words";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import type { AnswerSet } from "@/lib/methods/shared/sheets/answer-set";
import {
  answerDigest,
  reasonDigest,
  type WorkbookMark,
} from "@/lib/server/sheet-plans/workbook-mark";
import type { SavedEntry } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Translator } from "@/lib/shared/i18n/translator";

const MAX_SHOWN = 12;

export interface AnswerChanges {
  expert: string;
  written: Map<string, SavedEntry>;
  /**
   * Of those, the ones that take the place of a different answer or reason, with what was there.
   */
  replaced: Map<string, SavedEntry>;
  /**
   * How many entries have changed since the workbook was made with them, and so stay as they are.
   */
  newer: number;
}

/**
 * What in the file differs from an expert's response. An empty cell never clears an answer or a
 * reason.
 */
export function changesFor(
  set: AnswerSet,
  expert: string,
  present: ReadonlyMap<string, SavedEntry>,
  mark: WorkbookMark | undefined,
): AnswerChanges {
  const changes: AnswerChanges = { expert, written: new Map(), replaced: new Map(), newer: 0 };
  const revision = randomUUID();
  const original = mark?.expert === expert ? mark.original : undefined;
  for (const [key, cell] of set.byExpert.get(expert) ?? []) {
    const before = present.get(key);
    const question = set.questions.get(key);
    // A cell left as the workbook was made must not undo what has been saved since.
    const isAsMade = cell.answer && question && original?.has(answerDigest(cell.answer, question));
    // With a control supposed, such a cell starts from the present answer, and says "no change".
    const untouched = isAsMade && !(isWithKey(key) && !before?.answer);
    const given = untouched ? null : cell.answer;
    const reason =
      cell.rationale && original?.has(reasonDigest(cell.rationale, key))
        ? undefined
        : cell.rationale;
    if (untouched && !isDeepStrictEqual(cell.answer, before?.answer)) changes.newer += 1;
    const answer = given ?? before?.answer ?? null;
    const rationale = reason ?? before?.rationale ?? "";
    const sameAnswer = isDeepStrictEqual(answer, before?.answer ?? null);
    const sameReason = rationale.trim() === (before?.rationale ?? "").trim();
    if (sameAnswer && sameReason) continue;
    changes.written.set(key, { answer, rationale, revision });
    if (before && ((before.answer && !sameAnswer) || (before.rationale && !sameReason)))
      changes.replaced.set(key, before);
  }
  return changes;
}

export function newerNotes({ newer }: AnswerChanges, t: Translator = translatorFor()): string[] {
  return newer > 0 ? [t("workbook.newer", { count: newer })] : [];
}

/** What an entry replaces, in words. */
function replacedBy(
  section: Section,
  question: Question,
  before: SavedEntry | undefined,
  after: Partial<SavedEntry>,
  t: Translator,
): string[] {
  const replaced: string[] = [];
  if (before?.answer && !isDeepStrictEqual(before.answer, after.answer))
    replaced.push(answerInWords(section, question, before.answer, t));
  if (before?.rationale && before.rationale !== after.rationale)
    replaced.push(t("workbook.earlierReason", { reason: before.rationale.slice(0, 200) }));
  return replaced;
}

/** The first few in words, replacements first. */
export function describeChanges(
  set: Pick<AnswerSet, "sections" | "questions">,
  all: readonly AnswerChanges[],
  nameOf: (expert: string) => string,
  t: Translator = translatorFor(),
): string[] {
  const sectionOf = new Map(
    set.sections.flatMap((section) => section.questions.map(({ key }) => [key, section] as const)),
  );
  const lines = new Set<string>();
  for (const part of ["replaced", "written"] as const) {
    for (const { expert, written, replaced } of all) {
      for (const key of (part === "replaced" ? replaced : written).keys()) {
        const section = sectionOf.get(key);
        const question = set.questions.get(key);
        const before = replaced.get(key);
        const { answer, rationale } = written.get(key) ?? {};
        if (lines.size >= MAX_SHOWN) return [...lines];
        if (!section || !question || !answer) continue;
        const place = [
          nameOf(expert),
          sectionTitle(section, t),
          questionLabel(section, question, t),
        ]
          .filter(Boolean)
          .join(" · ");
        const words = answerInWords(section, question, answer, t);
        const gone = replacedBy(section, question, before, { answer, rationale }, t);
        const change =
          gone.length > 0
            ? t("workbook.inPlaceOf", { answer: words, replaced: t.list(gone) })
            : words;
        lines.add(`${place}: ${change}`);
      }
    }
  }
  return [...lines];
}
