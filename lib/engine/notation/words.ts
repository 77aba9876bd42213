import type { Scale, Term } from "../fuzzy/scale";
import { ENGLISH } from "../language/english";
import * as localised from "../localised/words";
import type { Triad } from "../pairwise/coach";
import type { Answer } from "../questions/answer";
import type { Question, ScaledQuestion, Section } from "../questions/questionnaire";
import type { Named } from "../validation/fields";

// In English, for facilitators and files. An expert's page takes these from ../localised.

export function comparisonInWords(first: string, second: string, ratio: number): string {
  return localised.comparisonInWords(first, second, ratio, ENGLISH);
}

export function triadInWords(triad: Triad, names: readonly Named[]): string {
  return localised.triadInWords(triad, names, ENGLISH);
}

export function ratingInWords(answer: Answer, scale: Scale): string {
  return localised.ratingInWords(answer, scale, ENGLISH);
}

export function scaledInWords(answer: Answer, question: ScaledQuestion): string {
  return localised.scaledInWords(answer, question, ENGLISH);
}

export function answerInWords(section: Section, question: Question, answer: Answer): string {
  return localised.answerInWords(section, question, answer, ENGLISH);
}

export function termInWords(term: Term): string {
  return localised.termInWords(term, ENGLISH);
}
