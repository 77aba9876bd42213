import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Expert } from "@/lib/engine/panel/records";
import { sectionTitle } from "@/lib/engine/questions/questionnaire";
import type { GroupReview } from "@/lib/methods/shared/consistency";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { Review } from "@/lib/server/review/queries";
import type { ExclusionChange, Release, Return } from "@/lib/shared/forms/review";
import { ComparisonMatrix } from "./comparison-matrix";
import { expertRemarks } from "./consistency-grid";
import { answeredSections, ExpertAnswers } from "./expert-answers";
import { RatioBadge } from "./ratio-badge";
import { ExclusionButton, SendBackDialog } from "./review-dialogs";

interface ExpertReviewProps {
  review: Review;
  expert: Expert;
  groups: GroupReview[];
  maxSections: number;
  sendBack: (returned: Return) => Promise<Outcome>;
  exclude: (change: ExclusionChange) => Promise<Outcome>;
  release: (release: Release) => Promise<Outcome>;
}

export function ExpertReview({
  review: { study, round, released },
  expert,
  groups,
  maxSections,
  sendBack,
  exclude,
  release,
}: ExpertReviewProps): ReactNode {
  const sections = answeredSections(study, expert.id);
  const matrices = groups.flatMap((group) =>
    group.experts
      .filter((entry) => entry.expert.id === expert.id && entry.comparisons.length > 0)
      .map((theirs) => ({ group, theirs })),
  );
  const exclusionOf = (group?: string): string | undefined =>
    study.exclusions?.find((entry) => entry.expert === expert.id && entry.group === group)?.reason;

  const askedKeys = new Set(round?.askedKeys);
  const askable = sections
    .filter(({ section }) => askedKeys.has(section.key))
    .flatMap(({ section, rows }) =>
      rows.map(({ question, label }) => ({
        id: question,
        label: `${sectionTitle(section)}: ${label}`,
      })),
    );
  const suggested = matrices.flatMap(({ group, theirs }) =>
    group.section.questions
      .filter(
        ({ key, row, column }) =>
          theirs.inconsistent &&
          askable.some(({ id }) => id === key) &&
          theirs.worst.some((pair) => pair.row === row && pair.column === column),
      )
      .map(({ key }) => key),
  );
  const canSendBack = round?.open && expert.fromRound === undefined;

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div>
          <h2 className="lead">{expert.name}</h2>
          <p className="hint">
            {[
              expertRemarks(expert, study),
              round && !round.open && "Reopen the round to send this response back",
            ]
              .filter(Boolean)
              .join(" · ")}
          </p>
        </div>
        <div className="flex flex-wrap gap-2">
          {canSendBack && (
            <SendBackDialog
              name={expert.name}
              questions={askable}
              suggested={suggested}
              sendBack={sendBack}
            />
          )}
          <ExclusionButton
            what="this expert"
            excluded={exclusionOf() !== undefined}
            exclude={exclude}
          />
        </div>
      </div>
      {exclusionOf() && <Notice tone="warn" title={`Left out of results: “${exclusionOf()}”`} />}
      {matrices.map(({ group: { name, section }, theirs }) => (
        <Card
          key={section.key}
          title={`Comparisons in ${name}`}
          hint={
            <>
              Consistency ratio{" "}
              <RatioBadge
                ratio={theirs.priorities?.consistencyRatio}
                incomplete={theirs.priorities?.incomplete}
                threshold={study.settings.consistencyThreshold}
              />
            </>
          }
          actions={
            <ExclusionButton
              what="this matrix"
              group={section.group}
              excluded={exclusionOf(section.group) !== undefined}
              exclude={exclude}
            />
          }
        >
          <ComparisonMatrix entries={section.entries} review={theirs} />
        </Card>
      ))}
      <ExpertAnswers
        expert={expert}
        sections={sections}
        maxSections={maxSections}
        released={released}
        release={release}
      />
    </>
  );
}
