import type { VoteRow } from "@/db/schema";
import type { Answer } from "@/lib/engine/questions/answer";
import { type Section, sectionKeys } from "@/lib/engine/questions/questionnaire";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import { disagreementIn } from "@/lib/engine/review/dispute";
import { sha256 } from "@/lib/server/platform/sha256";
import {
  MIN_ANONYMOUS_VOTERS,
  type Reveal,
  type ScreenedReason,
} from "@/lib/shared/workshop-protocol";

// Turns votes into what may be shown. Every list is sorted by its content, since the order of the
// panel, or of voting, would say whose an entry is.

export type Vote = Pick<VoteRow, "id" | "expertId" | "late" | "entries" | "held">;

export interface EarlierVote {
  vote: number;
  votes: readonly Vote[];
}

function sortedBy<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, text: textOf(item) }))
    .sort((one, other) => Number(one.text > other.text) - Number(one.text < other.text))
    .map(({ item }) => item);
}

/** Those that came before the close, and say something. */
export function votesInTime(votes: readonly Vote[]): Vote[] {
  return votes.filter(
    ({ late, entries }) => !late && Object.values(entries).some(({ answer }) => answer),
  );
}

/** Hashed, so that two reasons cannot be seen to be one person's. */
export function reasonId(vote: Pick<Vote, "id">, key: string): string {
  return sha256(`${vote.id} ${key}`).slice(0, 32);
}

export function reasonsIn(section: Section, votes: readonly Vote[]): ScreenedReason[] {
  const counted = votesInTime(votes);
  return sectionKeys(section).flatMap((question) => {
    const reasons = counted.flatMap((vote) => {
      const text = vote.entries[question]?.rationale.trim();
      if (!text) return [];
      return { id: reasonId(vote, question), question, text, held: vote.held.includes(question) };
    });
    return sortedBy(reasons, ({ text, id }) => `${text} ${id}`);
  });
}

function answersTo(key: string, votes: readonly Vote[]): Answer[] {
  const given = votes.flatMap(({ entries }) => entries[key]?.answer ?? []);
  return sortedBy(given, (answer) => JSON.stringify(answer));
}

function countChanged(
  key: string,
  before: readonly Vote[],
  after: readonly Vote[],
): number | undefined {
  const earlier = new Map(before.map(({ expertId, entries }) => [expertId, entries[key]?.answer]));
  const both = after.filter(
    ({ expertId, entries }) => earlier.get(expertId) && entries[key]?.answer,
  );
  if (both.length < MIN_ANONYMOUS_VOTERS) return undefined;
  return both.filter(
    ({ expertId, entries }) => !isSameAnswer(earlier.get(expertId), entries[key]?.answer),
  ).length;
}

function disagreementAmong(section: Section, votes: readonly Vote[]): number | undefined {
  return disagreementIn(
    section,
    votes.map((vote) => (key) => vote.entries[key]?.answer),
  );
}

export function revealOf(section: Section, votes: readonly Vote[], earlier?: EarlierVote): Reveal {
  const counted = votesInTime(votes);
  const before = earlier && votesInTime(earlier.votes);
  const shown = reasonsIn(section, votes).filter(({ held }) => !held);
  const reasonsFor = (key: string): string[] =>
    shown.filter(({ question }) => question === key).map(({ text }) => text);
  return {
    voters: counted.length,
    questions: section.questions.map(({ key }) => ({
      key,
      answers: answersTo(key, counted),
      reasons: reasonsFor(key),
      earlier: before && answersTo(key, before),
      changed: before && countChanged(key, before, counted),
    })),
    reasons: reasonsFor(section.key),
    disagreement: disagreementAmong(section, counted),
    earlier: before && { vote: earlier.vote, disagreement: disagreementAmong(section, before) },
    late: votes.filter(({ late }) => late).length,
  };
}
