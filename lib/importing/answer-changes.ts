import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { answerInWords } from "@/lib/engine/notation/words";
import { questionLabel } from "@/lib/engine/questions/questionnaire";
import type { SavedEntry } from "@/lib/responses/protocol";
import type { AnswerSet } from "./answer-set";

const MOST_SHOWN = 12;

export interface AnswerChanges {
  expert: string;
  written: Map<string, SavedEntry>;
  /** Of those, the ones that take the place of a different answer, with that answer. */
  replaced: Map<string, SavedEntry>;
}

/** What in the file differs from an expert's response. An empty cell never clears an answer or a reason. */
export function changesFor(set: AnswerSet, expert: string, present: ReadonlyMap<string, SavedEntry>): AnswerChanges {
  const changes: AnswerChanges = { expert, written: new Map(), replaced: new Map() };
  const revision = randomUUID();
  for (const [key, { answer: given, rationale: reason }] of set.byExpert.get(expert) ?? []) {
    const before = present.get(key);
    const [answer, rationale] = [given ?? before?.answer ?? null, reason ?? before?.rationale ?? ""];
    const sameAnswer = isDeepStrictEqual(answer, before?.answer ?? null);
    if (sameAnswer && rationale.trim() === (before?.rationale ?? "").trim()) continue;
    changes.written.set(key, { answer, rationale, revision });
    if (before?.answer && !sameAnswer) changes.replaced.set(key, before);
  }
  return changes;
}

/** The first few in words, replacements first. */
export function describeChanges(
  set: AnswerSet,
  all: readonly AnswerChanges[],
  nameOf: (expert: string) => string,
): string[] {
  const sectionOf = new Map(
    set.sections.flatMap((section) => section.questions.map(({ key }) => [key, section] as const)),
  );
  const lines = new Set<string>();
  for (const part of ["replaced", "written"] as const) {
    for (const { expert, written, replaced } of all) {
      for (const key of (part === "replaced" ? replaced : written).keys()) {
        const [section, question, answer, before] = [
          sectionOf.get(key),
          set.questions.get(key),
          written.get(key)?.answer,
          replaced.get(key)?.answer,
        ];
        if (lines.size >= MOST_SHOWN) return [...lines];
        if (!section || !question || !answer) continue;
        const place = [nameOf(expert), section.title, questionLabel(section, question)].filter(Boolean).join(" · ");
        lines.add(
          `${place}: ${answerInWords(section, question, answer)}${before ? `, in place of ${answerInWords(section, question, before)}` : ""}`,
        );
      }
    }
  }
  return [...lines];
}
