"use client";

import type { ReactNode } from "react";
import { RevealedBallot } from "@/components/charts/revealed-ballot";
import { ItemTexts } from "@/components/ui/item-texts";
import { LinkedText } from "@/components/ui/linked-text";
import { Meter } from "@/components/ui/meter";
import { Badge } from "@/components/ui/notice";
import { sectionTitle } from "@/lib/engine/questions/questionnaire";
import type { ProjectorView } from "@/lib/shared/workshop-protocol";
import { ballotStatus, hereText, tallyText, trailText } from "./wording";

interface CurrentItemProps {
  view: ProjectorView;
  /** What only those who drive the workshop see. */
  children?: ReactNode;
}

export function CurrentItem({ view, children }: CurrentItemProps): ReactNode {
  const { ballot, tally, here } = view;
  if (!ballot)
    return (
      <section aria-label="Now" className="card space-y-2">
        <h2 className="lead">{hereText(here)}.</h2>
        <p className="text-muted">
          The projector shows how to join. People can still join after the voting has begun.
        </p>
      </section>
    );
  const { section, reveal } = ballot;
  return (
    <section aria-label="Now" className="card space-y-4">
      <div className="space-y-1">
        <p className="hint flex items-start justify-between gap-3">
          <span className="min-w-0">{trailText(ballot)}</span>
          <Badge tone="info">{ballotStatus(ballot)}</Badge>
        </p>
        <h2 className="lead">{sectionTitle(section)}</h2>
        <p className="whitespace-pre-line text-muted">
          <LinkedText text={section.description} />
        </p>
        {"texts" in section && <ItemTexts title={section.title} texts={section.texts} />}
      </div>
      {reveal ? (
        <RevealedBallot section={section} reveal={reveal} agreed={ballot.agreed} />
      ) : (
        <div className="space-y-2">
          <p role="status" className="heading">
            {tallyText(tally)}
          </p>
          <Meter share={tally.answered / (tally.expected || 1)} />
        </div>
      )}
      {children}
    </section>
  );
}
