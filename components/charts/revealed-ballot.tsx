"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { questionLabel } from "@/lib/engine/localised/labels";
import { answerInWords } from "@/lib/engine/localised/words";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import type { Entry } from "@/lib/engine/questions/progress";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import { voteAxis } from "@/lib/shared/charts/vote-plot";
import type { Reveal, RevealedQuestion } from "@/lib/shared/workshop-protocol";
import { VotePlot } from "./vote-plot";

// A revealed vote, for the projector, the console and the phones. Sizes are in em.

export interface ShownQuestion extends RevealedQuestion {
  question: Question;
}

export interface ShownReason {
  /** The question that it is about, where the section has several. */
  about?: string;
  text: string;
  isOwn?: boolean;
}

/** What the reader said, by a question's key or the section's. Only their own phone has it. */
type OwnEntries = (key: string) => Entry | undefined;

/** Leaves out optional questions that nobody answered. */
export function shownQuestions(section: Section, { questions }: Reveal): ShownQuestion[] {
  return section.questions.flatMap((question: Question) => {
    const revealed = questions.find(({ key }) => key === question.key);
    const isOptional = "optional" in question && question.optional;
    return revealed && (revealed.answers.length > 0 || !isOptional)
      ? { ...revealed, question }
      : [];
  });
}

export function useShownReasons(section: Section, reveal: Reveal, own?: OwnEntries): ShownReason[] {
  const t = useTranslator();
  const hasSeveral = section.questions.length > 1;
  const listed = (key: string, texts: string[], about?: string): ShownReason[] => {
    const ownPosition = texts.indexOf(own?.(key)?.rationale.trim() ?? "");
    return texts.map((text, position) => ({ about, text, isOwn: position === ownPosition }));
  };
  return [
    ...listed(section.key, reveal.reasons),
    ...shownQuestions(section, reveal).flatMap(({ key, question, reasons }) =>
      listed(key, reasons, hasSeveral ? questionLabel(section, question, t) : undefined),
    ),
  ];
}

function times(count: number, words: string): string {
  return `${count}\u00a0×\u00a0${words}`;
}

interface QuestionVotesProps {
  section: Section;
  shown: ShownQuestion;
  agreed?: Answer;
  own?: Answer;
}

export function QuestionVotes({ section, shown, agreed, own }: QuestionVotesProps): ReactNode {
  const t = useTranslator();
  const { question, answers, earlier = [], changed } = shown;
  const axis = voteAxis(section, question, [...answers, ...earlier], t);
  const inWords = (answer: Answer): string => answerInWords(section, question, answer, t);
  const tally = (some: Answer[]): string[] => {
    const counts = new Map<string, number>();
    for (const words of some.map(inWords)) counts.set(words, (counts.get(words) ?? 0) + 1);
    return [...counts].map(([words, count]) => times(count, words));
  };
  const terms = "scale" in question ? question.scale.terms : [];
  const notes = [
    ...(answers.length === 0 ? [t("reveal.noAnswers")] : []),
    ...terms.flatMap(({ id, name }) => {
      const { length } = answers.filter((answer) => answer.form === "term" && answer.term === id);
      return length > 0 ? times(length, name) : [];
    }),
    ...tally(answers.filter((answer) => !isRealAnswer(answer))),
    ...(changed === undefined ? [] : [t("reveal.changed", { count: changed })]),
  ];
  return (
    <figure className="min-w-0 space-y-[0.2em]">
      <figcaption className="font-semibold leading-tight">
        {questionLabel(section, question, t)}
      </figcaption>
      <VotePlot
        label={tally(answers).join("; ") || t("reveal.noAnswers")}
        axis={axis}
        marks={answers.flatMap((answer) => axis.mark(answer) ?? [])}
        earlier={earlier.flatMap((answer) => axis.mark(answer) ?? [])}
        agreed={agreed && axis.mark(agreed)}
        own={own && axis.mark(own)}
      />
      <p className="text-[0.8em] text-muted leading-snug">{notes.join(" · ")}</p>
      {own && (
        <p className="border-warn border-l-[0.25em] pl-[0.4em] text-[0.85em] leading-snug">
          {t("workshop.yours", { value: inWords(own) })}
        </p>
      )}
      {agreed && (
        <p className="border-ink border-l-[0.25em] pl-[0.4em] font-semibold leading-snug">
          {t("reveal.agreed", { value: inWords(agreed) })}
        </p>
      )}
    </figure>
  );
}

/** How many voted, how to read the drawing, and how far the room has moved. */
export function RevealSummary({ reveal }: { reveal: Reveal }): ReactNode {
  const t = useTranslator();
  const { voters, earlier, disagreement, late } = reveal;
  const percent = (share: number): string => t.number(Math.round(100 * share));
  return (
    <p className="text-[0.85em] text-muted leading-snug">
      {t("reveal.voters", { count: voters })}{" "}
      {earlier && t("reveal.earlier", { vote: earlier.vote })}{" "}
      {earlier?.disagreement !== undefined && disagreement !== undefined && (
        <strong className="font-semibold text-ink">
          {t("reveal.movement", {
            before: percent(earlier.disagreement),
            after: percent(disagreement),
          })}
        </strong>
      )}{" "}
      {late > 0 && t("reveal.late", { count: late })}
    </p>
  );
}

export function ReasonList({ reasons }: { reasons: readonly ShownReason[] }): ReactNode {
  const t = useTranslator();
  return (
    <ul aria-label={t("reveal.reasons")} className="space-y-[0.5em] leading-snug">
      {reasons.map(({ about, text, isOwn }, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two people may give the same reason
        <li key={position} className="border-l-[0.2em] pl-[0.6em]">
          {about && <span className="block text-[0.75em] text-muted">{about}</span>}
          <q>{text}</q> {isOwn && <Badge tone="warn">{t("workshop.yourReason")}</Badge>}
        </li>
      ))}
    </ul>
  );
}

interface RevealedBallotProps {
  section: Section;
  reveal: Reveal;
  /** By question key. */
  agreed?: Record<string, Answer>;
  own?: OwnEntries;
}

export function RevealedBallot({ section, reveal, agreed, own }: RevealedBallotProps): ReactNode {
  const reasons = useShownReasons(section, reveal, own);
  return (
    <div className="space-y-4">
      <RevealSummary reveal={reveal} />
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(18em,100%),1fr))] gap-x-8 gap-y-5">
        {shownQuestions(section, reveal).map((shown) => (
          <QuestionVotes
            key={shown.key}
            section={section}
            shown={shown}
            agreed={agreed?.[shown.key]}
            own={shown.answers.find((answer) => isSameAnswer(answer, own?.(shown.key)?.answer))}
          />
        ))}
      </div>
      {reasons.length > 0 && <ReasonList reasons={reasons} />}
    </div>
  );
}
