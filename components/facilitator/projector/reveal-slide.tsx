"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import {
  QuestionVotes,
  ReasonList,
  RevealSummary,
  shownQuestions,
  useShownReasons,
} from "@/components/charts/revealed-ballot";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { Reveal } from "@/lib/shared/workshop-protocol";
import { Fit } from "./fit";
import { pageOf, useTurns } from "./use-pages";

const QUESTIONS_PER_PAGE = 6;
const REASONS_PER_PAGE = 3;
const MAX_REASON_LENGTH = 400;
const COLUMNS = ["", "grid-cols-1", "grid-cols-2", "grid-cols-3", "grid-cols-2"];

function shorten(text: string): string {
  const characters = [...text];
  if (characters.length <= MAX_REASON_LENGTH) return text;
  return `${characters.slice(0, MAX_REASON_LENGTH).join("")}…`;
}

interface RevealSlideProps {
  section: Section;
  reveal: Reveal;
  agreed?: Record<string, Answer>;
}

export function RevealSlide({ section, reveal, agreed }: RevealSlideProps): ReactNode {
  const turns = useTurns();
  const questions = pageOf(shownQuestions(section, reveal), QUESTIONS_PER_PAGE, turns);
  const reasons = pageOf(useShownReasons(section, reveal), REASONS_PER_PAGE, turns);
  const { length } = questions.entries;
  const positions = [
    questions.position && `Questions ${questions.position}`,
    reasons.position && `Reasons ${reasons.position}`,
  ];
  return (
    <>
      <Fit className="flex flex-1 flex-col gap-[0.8em]">
        <div
          className={clsx(
            "my-auto grid gap-x-[1.5em] gap-y-[0.6em]",
            COLUMNS[length] ?? "grid-cols-3",
            length > 3 ? "[--plot-height:3em]" : "[--plot-height:6em]",
          )}
        >
          {questions.entries.map((shown) => (
            <QuestionVotes
              key={shown.key}
              section={section}
              shown={shown}
              agreed={agreed?.[shown.key]}
            />
          ))}
        </div>
        {reasons.entries.length > 0 && (
          <div className="[&_li]:m-0 [&_li]:flex-1 [&_ul]:flex [&_ul]:gap-[1.5em] [&_li]:min-w-0">
            <ReasonList
              reasons={reasons.entries.map(({ about, text }) => ({ about, text: shorten(text) }))}
            />
          </div>
        )}
      </Fit>
      <footer className="flex items-end justify-between gap-[1em]">
        <RevealSummary reveal={reveal} />
        <p className="shrink-0 text-[0.85em] text-muted">{positions.filter(Boolean).join(" · ")}</p>
      </footer>
    </>
  );
}
