import type { AgreedEntry } from "@/lib/engine/agreed/agreed-value";
import { middleVote, rankedVotes } from "@/lib/engine/agreed/middle-vote";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { answerInWords } from "@/lib/engine/notation/words";
import type { Answer } from "@/lib/engine/questions/answer";
import {
  type Question,
  questionLabel,
  type Section,
  sectionTitle,
} from "@/lib/engine/questions/questionnaire";
import type { MinutedItem, MinutedQuestion } from "@/lib/engine/review/minutes";
import { count, percent, shorten } from "@/lib/shared/text";
import type { Reveal } from "@/lib/shared/workshop-protocol";
import type { BallotRecord } from "./minutes";

const MAX_QUESTIONS = 20;
const MAX_REASONS = 12;
const MAX_TEXT_LENGTH = 400;

function votesInBrief(section: Section, question: Question, votes: readonly Answer[]): string {
  if (question.kind === "seed") return count(votes.length, "answer");
  const ranked = rankedVotes(votes, question);
  const middle = middleVote(votes, question);
  const silent = votes.length - ranked.length;
  const rest = silent > 0 ? ` ${silent} gave no value.` : "";
  if (!middle) return rest.trim() || "No votes.";
  const lowest = writeAnswerCell(ranked[0], question);
  const highest = writeAnswerCell(ranked.at(-1), question);
  const spread = lowest === highest ? " for" : `, from ${lowest} to ${highest}. The middle one is`;
  return `${count(ranked.length, "vote")}${spread} ${answerInWords(section, question, middle)}.${rest}`;
}

function summarise(ballots: readonly BallotRecord[], reveals: readonly Reveal[]): string {
  const first = reveals[0]?.disagreement;
  const last = reveals.at(-1)?.disagreement;
  const hidden = ballots.length - reveals.length;
  const late = ballots.at(-1)?.late ?? 0;
  const hasMoved = reveals.length > 1 && first !== undefined && last !== undefined;
  return [
    ballots.length === 0 && "Nobody voted.",
    ballots.length > 0 &&
      `Put to the vote ${ballots.length === 1 ? "once" : `${ballots.length} times`}.`,
    hidden > 0 && `The ${reveals.length > 0 ? "last " : ""}answers were not revealed.`,
    hasMoved && `Disagreement went from ${percent(first)} to ${percent(last)} of the scale.`,
    !hasMoved && last !== undefined && `Disagreement was ${percent(last)} of the scale.`,
    late > 0 && `${count(late, "person", "people")} answered after the close.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Latest first, so that the reasons given after the discussion are the last to be cut. */
function shownReasons(section: Section, reveals: readonly Reveal[]): string[] {
  const labels = new Map(section.questions.map((one) => [one.key, questionLabel(section, one)]));
  const all = reveals
    .toReversed()
    .flatMap((reveal) => [
      ...reveal.reasons,
      ...reveal.questions.flatMap(({ key, reasons }) =>
        reasons.map((text) => `${labels.get(key)}: ${text}`),
      ),
    ]);
  return [...new Set(all)];
}

/** One section's ballots in a workshop. Only what the room was shown gets in. */
export function minuteItem(
  section: Section,
  ballots: readonly BallotRecord[],
  agreed: ReadonlyMap<string, AgreedEntry>,
): MinutedItem {
  const reveals = ballots.flatMap(({ reveal }) => reveal ?? []);
  const minuteQuestion = (question: Question, position: number): MinutedQuestion => {
    const first = reveals[0]?.questions[position];
    const last = reveals.length > 1 ? reveals.at(-1)?.questions[position] : undefined;
    const value = agreed.get(question.key);
    return {
      label: questionLabel(section, question),
      first: first ? votesInBrief(section, question, first.answers) : "",
      last: last ? votesInBrief(section, question, last.answers) : "",
      changed: last?.changed === undefined ? "" : String(last.changed),
      agreed: value && {
        value: answerInWords(section, question, value.answer),
        reason: shorten(value.reason, MAX_TEXT_LENGTH),
        dissent: shorten(value.dissent ?? "", MAX_TEXT_LENGTH),
      },
    };
  };
  const questions: Question[] = section.questions;
  const all = questions.map(minuteQuestion).filter(({ first, agreed }) => first || agreed);
  // Where some must go, those with an agreed value stay.
  const kept = new Set(
    all
      .toSorted((one, other) => Number(!one.agreed) - Number(!other.agreed))
      .slice(0, MAX_QUESTIONS),
  );
  const reasons = shownReasons(section, reveals);
  return {
    title: sectionTitle(section),
    summary: summarise(ballots, reveals),
    questions: all.filter((question) => kept.has(question)),
    reasons: reasons.slice(0, MAX_REASONS).map((text) => shorten(text, MAX_TEXT_LENGTH)),
    omitted: all.length - kept.size + Math.max(0, reasons.length - MAX_REASONS),
  };
}
