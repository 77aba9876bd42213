import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Downloads } from "@/components/facilitator/results/exports";
import { AttachmentsCard } from "@/components/facilitator/studies/attachments-card";
import { ManageCard } from "@/components/facilitator/studies/manage-card";
import { SharingCard } from "@/components/facilitator/studies/sharing-card";
import { StudyDetailsForm } from "@/components/facilitator/studies/study-forms";
import { StudySteps } from "@/components/facilitator/studies/study-steps";
import { Card } from "@/components/ui/card";
import { partsOf } from "@/lib/engine/methods/methods";
import { controlsProgress } from "@/lib/methods/attention";
import { familyFor } from "@/lib/methods/registry";
import { WORKSHEET_FILE } from "@/lib/methods/shared/worksheet-file";
import { requireStudy } from "@/lib/server/guard/guard";
import { countApprovedRevisions } from "@/lib/server/reports/queries";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { currentRound, planNextRound } from "@/lib/server/rounds/queries";
import { colleaguesOf } from "@/lib/server/studies/sharing";
import {
  deleteStudyAction,
  duplicateStudyAction,
  saveTemplateAction,
  setArchivedAction,
  shareStudyAction,
  updateDetailsAction,
} from "../actions";
import type { StudyPageProps } from "./props";

export const metadata: Metadata = { title: "Overview" };

export default async function OverviewPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, title, description, archivedAt } = access.study;
  const round = await currentRound(access);
  const [panel, stored] = await Promise.all([viewPanel(access, round), findResult(access)]);
  const isOutOfDate = round && stored && (await needsSynthesis(access, round, stored));
  const freshness = isOutOfDate ? "out of date" : "current";
  const items = partsOf(access.study.model).map((part) => ({ id: part.id, name: part.name }));

  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      <div className="min-w-0 space-y-6">
        <StudySteps
          study={id}
          plan={planNextRound(access, null)}
          round={round}
          panel={panel}
          result={round && stored ? freshness : "none"}
          controls={
            stored
              ? controlsProgress(access.study.model, stored, await verdictsOf(access))
              : undefined
          }
        />
        <AttachmentsCard items={items} />
        <SharingCard
          colleagues={await colleaguesOf(access)}
          share={access.role === "owner" ? shareStudyAction.bind(null, id) : undefined}
        />
      </div>
      <div className="min-w-0 space-y-6">
        <Card title="About this study">
          <StudyDetailsForm
            details={{ title, description }}
            save={updateDetailsAction.bind(null, id)}
          />
        </Card>
        <Card
          title="Take it elsewhere"
          hint="The study file holds the model and the answers that count. The whole study adds every round, reason, result and attachment, and the history. Every file here names the experts, unless you replace the names."
        >
          <Downloads
            base={`/api/studies/${id}`}
            files={{
              "archive.jsonl.gz": "Whole study",
              "study.json": "Study file",
              ...(familyFor(access.study.model).worksheet && {
                [WORKSHEET_FILE]: "Worksheet (Excel)",
              }),
            }}
          />
        </Card>
        <ManageCard
          title={title}
          archived={archivedAt !== null}
          roundOpen={round !== null && !round.closedAt}
          approvedRevisions={await countApprovedRevisions(access)}
          isOwner={access.role === "owner"}
          actions={{
            duplicate: duplicateStudyAction.bind(null, id),
            saveTemplate: saveTemplateAction.bind(null, id),
            toggleArchived: setArchivedAction.bind(null, id, !archivedAt),
            remove: deleteStudyAction.bind(null, id),
          }}
        />
      </div>
    </div>
  );
}
