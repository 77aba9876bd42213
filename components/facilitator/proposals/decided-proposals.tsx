"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { LongList } from "@/components/ui/long-list";
import type { Proposal } from "@/lib/server/proposals/queries";
import { KIND_NAMES } from "@/lib/shared/additions";

export function bylineOf({ kind, source, by, guideWord }: Proposal): string {
  const author = source === "workshop" ? "added in a workshop" : `from ${by ?? "a former expert"}`;
  return `${KIND_NAMES[kind]} ${author}${guideWord && `, prompted by “${guideWord}”`}`;
}

function outcomeOf({ state, text, acceptedAs, reason }: Proposal): string {
  if (state === "declined") return `Declined: ${reason}`;
  if (state === "merged") return `Merged into “${acceptedAs}”`;
  return acceptedAs === text ? "Accepted" : `Accepted as “${acceptedAs}”`;
}

export function DecidedProposals({ proposals }: { proposals: Proposal[] }): ReactNode {
  if (proposals.length === 0) return null;
  return (
    <Card title="Decided">
      <LongList label="Decided proposals" entries={proposals}>
        {(proposal) => (
          <li key={proposal.id} className="wrap-anywhere">
            <span className="font-medium">{proposal.text}</span> · {outcomeOf(proposal)}
            <p className="hint">
              {proposal.placeName} · {bylineOf(proposal)}
            </p>
          </li>
        )}
      </LongList>
    </Card>
  );
}
