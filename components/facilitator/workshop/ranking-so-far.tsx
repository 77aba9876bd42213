"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import { ErrorNotice } from "@/components/ui/notice";
import { TextLink } from "@/components/ui/text-link";
import type { Outcome } from "@/lib/server/platform/refusal";

export interface RankingSummary {
  /** The top of the latest result, if there is one. */
  rows: { id: string; name: string; rank?: number; figure: string }[];
  /** What the figures are called. */
  measure: string;
  isOutOfDate: boolean;
  isComputing: boolean;
  failure?: string;
}

interface RankingSoFarProps {
  study: string;
  ranking: RankingSummary;
  /** A new result would give away answers that are still hidden. */
  hasHiddenVotes: boolean;
  synthesise: () => Promise<Outcome>;
}

export function RankingSoFar({
  study,
  ranking,
  hasHiddenVotes,
  synthesise,
}: RankingSoFarProps): ReactNode {
  const { rows, measure, isOutOfDate, isComputing, failure } = ranking;
  const update = isOutOfDate && (
    <ActionButton action={synthesise} disabled={hasHiddenVotes || isComputing}>
      {isComputing ? "Working it out…" : "Update the ranking"}
    </ActionButton>
  );
  return (
    <Card
      title="The ranking so far"
      hint={
        isOutOfDate &&
        (hasHiddenVotes ? "It can be updated after the reveal." : "It lacks the latest votes.")
      }
      actions={update}
    >
      <ErrorNotice message={failure} />
      {rows.length > 0 && (
        <>
          <table className="figures">
            <thead>
              <tr>
                <th>Item</th>
                <th className="text-right first-letter:uppercase">{measure}</th>
              </tr>
            </thead>
            <tbody>
              {rows.map(({ id, name, rank, figure }) => (
                <tr key={id}>
                  <th scope="row">{rank ? `${rank}. ${name}` : name}</th>
                  <td className="text-right">{figure}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <TextLink href={`/studies/${study}/results`} className="text-sm">
            See the whole result
          </TextLink>
        </>
      )}
    </Card>
  );
}
