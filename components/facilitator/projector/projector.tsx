"use client";

import type { ReactNode } from "react";
import { ConnectionNotice } from "@/components/facilitator/workshop/connection-notice";
import {
  ballotStatus,
  groupedCode,
  hereText,
  tallyText,
  trailText,
  typedAddress,
} from "@/components/facilitator/workshop/wording";
import { Meter } from "@/components/ui/meter";
import { useLiveView } from "@/components/ui/use-live-view";
import {
  questionLabel,
  requiredQuestions,
  sectionTitle,
} from "@/lib/engine/questions/questionnaire";
import {
  type BallotView,
  type Invitation,
  type ProjectorView,
  type Snapshot,
  type Tally,
  WORKSHOP_ROUTES,
} from "@/lib/shared/workshop-protocol";
import { Fit } from "./fit";
import { QrCode } from "./qr-code";
import { RevealSlide } from "./reveal-slide";

// Sizes are in em, of a text size that follows the screen's.

const MAX_LISTED_QUESTIONS = 6;
const TITLE = "line-clamp-2 font-semibold text-[1.7em] leading-tight tracking-tight";

function JoinSlide({ view: { title, invitation, here } }: { view: ProjectorView }): ReactNode {
  return (
    <div className="my-auto flex items-center justify-center gap-[2.5em]">
      {invitation && <QrCode link={invitation.link} className="size-[20em]" />}
      <div className="min-w-0 space-y-[1.2em]">
        <h1 className={TITLE}>{title}</h1>
        {invitation ? (
          <div>
            <p className="text-[1.2em] text-muted">Scan the code, or go to</p>
            <p className="font-semibold text-[1.5em]">{typedAddress(invitation)}</p>
            <p className="mt-[0.6em] text-[1.2em] text-muted">and enter</p>
            <p className="whitespace-nowrap font-semibold text-[3.4em] text-accent leading-tight">
              {groupedCode(invitation)}
            </p>
          </div>
        ) : (
          <p className="text-[1.2em] text-muted">To join, ask the facilitator for a new code.</p>
        )}
        <p role="status" className="text-[1.2em]">
          {hereText(here)}
        </p>
      </div>
    </div>
  );
}

function CornerInvitation({ invitation }: { invitation: Invitation }): ReactNode {
  return (
    <div className="flex max-w-[40%] shrink-0 items-center gap-[0.5em] text-right">
      <p className="min-w-0 text-[0.7em] text-muted">
        {typedAddress(invitation)}
        <span className="block font-semibold text-[1.4em] text-ink">{groupedCode(invitation)}</span>
      </p>
      <QrCode link={invitation.link} className="size-[4.2em]" />
    </div>
  );
}

function VotingSlide({ ballot, tally }: { ballot: BallotView; tally: Tally }): ReactNode {
  const { section, state } = ballot;
  const texts = "texts" in section ? (section.texts ?? []) : [];
  const questions = requiredQuestions(section);
  const unlisted = questions.length - MAX_LISTED_QUESTIONS;
  return (
    <>
      <Fit className="flex-1">
        <div className="space-y-[0.5em] text-[1.25em] leading-snug">
          {section.supposing?.description && (
            <p>
              <span className="text-muted">{section.supposing.name}:</span>{" "}
              {section.supposing.description}
            </p>
          )}
          {section.description && <p className="whitespace-pre-line">{section.description}</p>}
          {texts.map(({ column, heading, text }) => (
            <p key={column}>
              <span className="text-muted">{heading}:</span> {text}
            </p>
          ))}
          <ul aria-label="Questions" className="flex flex-wrap gap-[0.5em] pt-[0.5em] text-[0.8em]">
            {questions.slice(0, MAX_LISTED_QUESTIONS).map((question) => (
              <li key={question.key} className="rounded-[0.4em] bg-sunken px-[0.7em] py-[0.3em]">
                {questionLabel(section, question)}
              </li>
            ))}
            {unlisted > 0 && <li className="py-[0.3em] text-muted">and {unlisted} more</li>}
          </ul>
        </div>
      </Fit>
      <footer className="space-y-[0.5em]">
        <p role="status" className="font-semibold text-[3em] leading-tight tracking-tight">
          {tallyText(tally)}
        </p>
        <Meter share={tally.answered / (tally.expected || 1)} className="h-[0.7em] rounded-full" />
        <p className="text-muted">
          {state === "voting"
            ? "Answer on your phone. The answers stay hidden until they are revealed, without names."
            : "The vote is closed. The answers will be shown in a moment."}
        </p>
      </footer>
    </>
  );
}

function Slide({ view }: { view: ProjectorView }): ReactNode {
  const { ballot, invitation, tally } = view;
  if (!ballot) return <JoinSlide view={view} />;
  const { id, section, reveal } = ballot;
  return (
    <>
      <header className="flex items-start justify-between gap-[1.5em]">
        <div className="min-w-0">
          <p className="truncate text-muted">
            <span className="mr-[0.8em] font-semibold text-accent">{ballotStatus(ballot)}</span>
            {trailText(ballot)}
          </p>
          <h1 className={TITLE}>{sectionTitle(section)}</h1>
        </div>
        {invitation && <CornerInvitation invitation={invitation} />}
      </header>
      {reveal ? (
        <RevealSlide key={id} section={section} reveal={reveal} agreed={ballot.agreed} />
      ) : (
        <VotingSlide ballot={ballot} tally={tally} />
      )}
    </>
  );
}

interface ProjectorProps {
  study: string;
  title: string;
  initial: Snapshot<ProjectorView>;
}

/** What the room sees. It never scrolls, and never has a name to show. */
export function Projector({ study, title, initial }: ProjectorProps): ReactNode {
  const { snapshot, status } = useLiveView({ address: WORKSHOP_ROUTES.projector(study), initial });
  return (
    <main className="flex h-dvh flex-col gap-[0.7em] overflow-hidden bg-surface px-[1.6em] py-[1.1em] text-[min(1.875vw,3.333vh)]">
      <ConnectionNotice status={status} />
      {snapshot?.workshop ? (
        <Slide view={snapshot.workshop} />
      ) : (
        <div className="m-auto space-y-[0.5em] text-center">
          <h1 className={TITLE}>{title}</h1>
          <p className="text-[1.2em] text-muted">
            No workshop is on. This screen follows the next one.
          </p>
        </div>
      )}
    </main>
  );
}
